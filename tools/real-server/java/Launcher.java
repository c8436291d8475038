import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.http.HttpServerTransport;
import org.elasticsearch.node.Node;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.transport.TransportService;

/** Runs a node until standard input closes. Arguments: HOME PLUGIN_CLASS... */
public final class Launcher {
    public static void main(String[] args) {
        try (Node node = start(Path.of(args[0]), List.of(args).subList(1, args.length))) {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (Throwable failure) {
            failure.printStackTrace();
            System.exit(1);
        }
        System.exit(0);
    }

    private static Node start(Path home, List<String> pluginNames) throws Throwable {
        NetworkGuard guard = NetworkGuard.install();
        LogConfigurator.configureWithoutConfig(Settings.builder().put("logger.level", "ERROR").build());
        List<Class<? extends Plugin>> plugins = new ArrayList<>();
        for (String name : pluginNames) plugins.add(Class.forName(name).asSubclass(Plugin.class));

        Settings base = Settings.builder().put("path.home", home.toString()).build();
        Node node = EmbeddedNode.create(base, plugins).start();

        int httpPort = node.injector().getInstance(HttpServerTransport.class).boundAddress().publishAddress().getPort();
        guard.open(httpPort, node.injector().getInstance(TransportService.class).boundAddress().publishAddress().getPort());
        System.out.println("listening http://127.0.0.1:" + httpPort);
        return node;
    }
}
