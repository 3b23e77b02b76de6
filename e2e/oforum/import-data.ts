import type { TestSite } from '#e2e';

/** Writes the awkward bbPress forum of the PHP tests, and gives its ids by name. */
export const seedBbPress = (
	site: TestSite
): Promise< Record< string, number > > =>
	site.php( `
		require_once WP_PLUGIN_DIR . '/oforum/tests/Import/OldForum.php';
		return OForum\\Tests\\Import\\OldForum::awkward();
	` );
