/**
 * Finds extensions on the module path and in plugin folders, and loads each jar apart.
 *
 * <p>A module gets a layer of its own, and a plain jar a class loader of its own, so that plugins
 * may share package names. A module that no layer can hold is loaded as a plain jar, and so are the
 * modules that require it. That happens when it requires a plain jar's plugin, or brings both an
 * automatic module and its own version of one of Kinbo's libraries. A fat jar that has kept the
 * {@code module-info.class} of one of its libraries is a plain jar too.
 *
 * <p>A plugin's own libraries come first, then those that lie beside the plugins, then Kinbo's. Of
 * two versions beside the plugins, a module gets the one that it was compiled against. A plain jar
 * records no such thing, and gets neither.
 *
 * <p>A user's extension may have the id of one of Kinbo's, and then replaces it, so that no upgrade
 * takes an id from a plugin. Between two plugins, the later jar is skipped whole.
 */
package dev.kinbo.engine.plugin;
