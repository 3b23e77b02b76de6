import { join } from 'node:path';
import type { TestSite } from '#e2e';
import { quote } from '../../../tools/compiler/emit/php';
import { ROOT } from '../../../tools/shell/paths';
import type { Surface } from '.';

export const PHP_DIR = join( ROOT, 'e2e/promises/php' );

/** The global classes of each plugin's api/ folder. */
export const classes = ( site: TestSite ): Promise< Surface > =>
	site.php( `return require ${ quote( join( PHP_DIR, 'classes.php' ) ) };` );

/** What a page's content may hold. */
export const embeds = ( site: TestSite ): Promise< Surface > =>
	site.php( `
		$ours = fn( $names ) => array_values( preg_grep( '/^(oforum|omobile)/', array_keys( $names ) ) );
		return array(
			'shortcodes' => $ours( $GLOBALS['shortcode_tags'] ),
			'blocks' => $ours( WP_Block_Type_Registry::get_instance()->get_all_registered() ),
		);
	` );
