import org.elasticsearch.painless.PainlessPlugin;

/** The node loads what other modules add to Painless only from installed modules, not from the class path. */
final class PainlessExtensions {
    static void load() {
        new PainlessPlugin().reloadSPI(PainlessExtensions.class.getClassLoader());
    }
}
