import java.util.List;
import java.util.ServiceLoader;
import org.opensearch.painless.PainlessPlugin;
import org.opensearch.plugins.ExtensiblePlugin.ExtensionLoader;

/** The node loads what other modules add to Painless only from installed modules, not from the class path. */
final class PainlessExtensions implements ExtensionLoader {
    static void load() {
        new PainlessPlugin().loadExtensions(new PainlessExtensions());
    }

    @Override
    public <T> List<T> loadExtensions(Class<T> type) {
        return ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get).toList();
    }
}
