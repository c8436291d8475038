import java.util.List;
import java.util.Map;
import org.opensearch.common.settings.Settings;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.plugins.Plugin;
import org.opensearch.warnings.WarningHeadersPlugin;

/** A node of OpenSearch 3, which loads its modules and plugins from its home. */
final class EmbeddedNode {
    static Node create(Settings base, List<Class<? extends Plugin>> none) {
        new WarningHeadersPlugin();
        return new Node(InternalSettingsPreparer.prepareEnvironment(base, Map.of(), null, () -> "node-0"));
    }
}
