import { join } from 'node:path';
import { expect, test } from '#e2e';
import { remove, write } from '../../tools/shell/files';
import { editorOf, openThread, submit } from '../oforum/composer';

const SKIP_LINK = '<a class="skip-link" href="#content">Skip</a>';

/** What follows wp_head() in each kind of theme's header.php. */
const HEADERS = {
	oceanwp: `${ SKIP_LINK }<main id="content"><?php echo apply_filters( 'ocean_display_page_header', true ) ? '<h1>Page header</h1>' : ''; ?>`,
	generatepress: `${ SKIP_LINK }<div id="content">`,
	hello: SKIP_LINK,
	'a plugin that buffers from head to footer': `<?php ob_start(); add_action( 'wp_footer', 'ob_end_flush', 10, 0 ); ?>${ SKIP_LINK }`,
};

test( 'in each kind of classic theme a page has one title and one main landmark, and its skip link leads somewhere', async ( {
	site,
} ) => {
	const theme = join( site.contentDir, 'themes/classic' );
	write( join( theme, 'style.css' ), '/* Theme Name: Classic */' );
	write( join( theme, 'index.php' ), '<?php get_header(); get_footer();' );
	write(
		join( theme, 'header.php' ),
		`<!DOCTYPE html><?php wp_head(); require __DIR__ . "/header-{$_GET['header']}.php";`
	);
	write( join( theme, 'footer.php' ), '<?php wp_footer(); ?>' );
	await site.php( `switch_theme( 'classic' );` );

	try {
		for ( const [ index, [ kind, header ] ] of Object.entries(
			HEADERS
		).entries() ) {
			write( join( theme, `header-${ index }.php` ), header );
			const { text } = await site.guest.fetch(
				`/forum/?header=${ index }`
			);

			expect( text.startsWith( '<!DOCTYPE html>' ), kind ).toBe( true );
			for ( const once of [ /<main\b/g, /<h1\b/g, /id="content"/g ] ) {
				expect(
					text.match( once ),
					`${ kind }: ${ once }`
				).toHaveLength( 1 );
			}
		}
	} finally {
		remove( theme );
	}
} );

test( 'a member replies although an optimiser joins and delays the page’s scripts', async ( {
	site,
	beside,
	visit,
} ) => {
	const thread = await openThread( site );
	await site.php(
		`update_user_option( username_exists( 'member' ), 'show_admin_bar_front', 'false' );`
	);
	beside( site, 'optimiser' );
	const page = await visit( site, 'member' );

	await page.goto( thread.url );
	expect( await page.content() ).toMatch( /type="delayed">\s*window\.OF = / );
	await page.getByRole( 'button', { name: 'Write a reply…' } ).click();
	await editorOf( page ).fill( 'It works' );

	expect( ( await submit( page ) ).content ).toContain( 'It works' );
} );
