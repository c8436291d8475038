import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.env.Environment;
import org.elasticsearch.http.AbstractHttpServerTransport;
import org.elasticsearch.http.HttpServerTransport;
import org.elasticsearch.node.InternalSettingsPreparer;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.PluginsLoader;
import org.elasticsearch.rest.RestController;
import org.elasticsearch.warnings.WarningHeadersPlugin;

/** A node of 8 or 9, which takes no module from the class path. */
final class EmbeddedNode {
    static Node create(Settings base, List<Class<? extends Plugin>> none) throws ReflectiveOperationException {
        new WarningHeadersPlugin();
        Environment environment = InternalSettingsPreparer.prepareEnvironment(base, Map.of(), null, () -> "node-0");
        Path modules = Path.of(base.get("path.home"), "modules");
        Node node = new Node(environment, PluginsLoader.createPluginsLoader(Modules.in(modules), Set.of(), Map.of(), false));
        routesOf(node).registerHandler(new RootHandler(node.injector().getInstance(ClusterService.class)));
        return node;
    }

    private static RestController routesOf(Node node) throws ReflectiveOperationException {
        Field dispatcher = AbstractHttpServerTransport.class.getDeclaredField("dispatcher");
        dispatcher.setAccessible(true);
        return (RestController) dispatcher.get(node.injector().getInstance(HttpServerTransport.class));
    }
}
