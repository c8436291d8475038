package org.elasticsearch.warnings;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.config.Configurator;
import org.elasticsearch.common.logging.HeaderWarningAppender;
import org.elasticsearch.common.logging.Loggers;
import org.elasticsearch.plugins.Plugin;

/** From 7.10 on a deprecation becomes a `Warning` header through the logging configuration, which this node lacks. */
public final class WarningHeadersPlugin extends Plugin {
    public WarningHeadersPlugin() {
        Logger deprecations = LogManager.getLogger("org.elasticsearch.deprecation");
        Appender headers = HeaderWarningAppender.createAppender("header_warning", null);
        headers.start();
        Loggers.addAppender(deprecations, headers);
        Configurator.setLevel(deprecations.getName(), Level.INFO);
    }
}
