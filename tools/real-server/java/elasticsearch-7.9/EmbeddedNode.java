import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;
import org.elasticsearch.painless.PainlessPlugin;
import org.elasticsearch.plugins.ExtensiblePlugin.ExtensionLoader;
import org.elasticsearch.plugins.Plugin;

/** A node of 7.9, 7.10 or OpenSearch with its modules on the class path. */
final class EmbeddedNode extends Node {
    private EmbeddedNode(Environment environment, List<Class<? extends Plugin>> plugins) {
        super(environment, plugins, true);
    }

    static Node create(Settings base, List<Class<? extends Plugin>> plugins) {
        // The node itself loads what other modules add to Painless only from installed modules.
        new PainlessPlugin().loadExtensions(new ExtensionLoader() {
            @Override
            public <T> List<T> loadExtensions(Class<T> type) {
                return ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get).toList();
            }
        });
        return new EmbeddedNode(InternalSettingsPreparer.prepareEnvironment(base, Map.of(), null, () -> "node-0"), plugins);
    }
}
