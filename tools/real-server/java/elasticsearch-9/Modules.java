import java.nio.file.Path;
import java.util.Set;
import org.elasticsearch.plugins.PluginBundle;
import org.elasticsearch.plugins.PluginsLoader;

/** The one call that 8 and 9 spell differently. */
final class Modules {
    static Set<PluginBundle> in(Path folder) {
        return PluginsLoader.loadModulesBundles(folder, false);
    }
}
