import { expect, expectAccessible, test } from '#e2e';
import { Receiver } from '../stand-ins/receiver';
import { editorOf, openThread, paste, submit } from './composer';
import { chooseFromMenu, create, PNG } from './forum';

const PHONE = { viewport: { width: 375, height: 720 } };

const COLUMNS = [
	'Item',
	'Quantity',
	'Price',
	'Supplier',
	'Warehouse',
	'Delivery',
];

test( 'a member writes a table, tasks, code, a spoiler and emoji on a phone, and readers can use each', async ( {
	site,
	visit,
} ) => {
	const thread = await openThread( site );
	const page = await visit( site, 'member', {
		...PHONE,
		permissions: [ 'clipboard-read', 'clipboard-write' ],
	} );
	const press = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	const editor = editorOf( page );
	await page.goto( thread.url );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();

	await editor.pressSequentially( 'At 10:30 :tad' );
	await expect(
		page.getByRole( 'option', { name: ':tada:' } )
	).toBeVisible();
	await editor.press( 'Enter' );
	await editor.pressSequentially( ':+1:' );
	await expect( page.getByRole( 'option', { name: ':+1:' } ) ).toBeVisible();
	await editor.press( 'Space' );
	await press( 'Emoji' );
	await page.getByRole( 'combobox' ).fill( 'rocket' );
	await expectAccessible( page, '.of-layer' );
	await page.keyboard.press( 'Enter' );
	await expect( editor ).toHaveText( 'At 10:30 🎉 👍 🚀' );
	await expect( page.getByText( 'Draft saved' ) ).toBeVisible();

	await paste( page, {
		'text/plain': `- [ ] Order\n\n\`\`\`\n$a = "b";\n\`\`\`\n\n|${ COLUMNS.join( '|' ) }|\n${ '|-'.repeat( 6 ) }|\n|Bolt|`,
	} );
	await expect( page.getByText( 'Pasted as Markdown.' ) ).toBeVisible();
	await editor.getByRole( 'checkbox' ).check();
	await editor.locator( 'pre' ).click();
	await page.getByLabel( 'Language of the code' ).selectOption( 'PHP' );
	await editor.getByText( 'Bolt' ).click();
	await press( 'Add row' );
	await paste( page, { 'text/plain': 'Nut\t1\nPin\t2' } );
	await expect( editor.locator( 'tr' ) ).toHaveText( [
		/^Item/,
		'Nut1',
		'Pin2',
	] );
	await expectAccessible( page, '.of-composer' );

	await editor.press( 'ControlOrMeta+End' );
	await editor.pressSequentially( 'Rosebud' );
	await press( 'Spoiler' );
	const { id } = await submit( page );

	const post = page.locator( `#reply-${ id } .of-prose` );
	await expect( post.locator( 'li' ) ).toHaveText( '☑\uFE0E Order' );
	await expect( post.getByText( 'Rosebud' ) ).toBeHidden();
	await post.getByText( 'Spoiler' ).click();
	await expect( post.getByText( 'Rosebud' ) ).toBeVisible();

	await expect( post.locator( '.of-code__bar' ) ).toContainText( 'PHP' );
	await expect( post.locator( '.hljs-string' ) ).toHaveText( '"b"' );
	await press( 'Copy' );
	expect( await page.evaluate( () => navigator.clipboard.readText() ) ).toBe(
		'$a = "b";'
	);

	const overflows = ( element: Element ) =>
		element.scrollWidth > element.clientWidth;
	expect(
		await post.locator( 'table' ).evaluate( overflows ),
		'The table scrolls'
	).toBe( true );
	expect(
		await page.locator( 'html' ).evaluate( overflows ),
		'The page does not'
	).toBe( false );
	await expectAccessible( page, '.of-forum' );

	await chooseFromMenu( page, id, 'Edit' );
	await expect( editor.getByRole( 'checkbox' ) ).toBeChecked();
} );

test( 'selected words are quoted with their author’s name, in a composer that can be resized', async ( {
	site,
	visit,
} ) => {
	const thread = await openThread(
		site,
		'<p>First <strong>thought</strong>.</p><p>A &lt;b&gt; second 10<sup>3</sup>.</p><details><summary>End</summary><p>It is Rosebud</p></details>'
	);
	const page = await visit( site, 'member' );
	await page.goto( thread.url );
	await expect( page.locator( '.of-prose strong' ) ).toHaveCSS(
		'font-weight',
		'700'
	);

	await page.getByText( 'second 10' ).click( { clickCount: 3 } );
	await page.locator( '.of-quote-offer' ).click();
	await expect( editorOf( page ).locator( 'blockquote p' ) ).toHaveText( [
		`${ thread.author.name } wrote:`,
		'A <b> second 103.',
	] );
	await expect( page.locator( '.of-quote-offer' ) ).toBeHidden();
	await expect( editorOf( page ).locator( 'sup' ) ).toHaveText( '3' );

	await page.getByText( 'End', { exact: true } ).click();
	await page.getByText( 'Rosebud' ).selectText();
	await page.locator( '.of-quote-offer' ).dispatchEvent( 'click' );
	await expect(
		editorOf( page ).locator( 'blockquote .of-spoiler' )
	).toHaveText( 'EndIt is Rosebud' );

	const height = () =>
		page
			.locator( '.of-composer' )
			.evaluate( ( form: HTMLElement ) => form.offsetHeight );
	const before = await height();
	await page
		.getByRole( 'separator', { name: 'Height of the composer' } )
		.press( 'ArrowUp' );
	expect( await height() ).toBe( before + 40 );
	await page.getByRole( 'button', { name: 'Fill the screen' } ).click();
	expect( await height() ).toBe( page.viewportSize()!.height );
	await page.keyboard.press( 'Escape' );
	expect( await height() ).toBe( before + 40 );

	await page.evaluate( () => {
		window.Storage.prototype.setItem = () => {
			throw new Error( 'Full' );
		};
	} );
	await editorOf( page ).press( 'a' );
	await expect(
		page.getByText( 'This browser cannot save a draft' )
	).toBeVisible();
} );

test( 'a reader’s browser contacts a player’s site only when they click', async ( {
	site,
	visit,
} ) => {
	const provider = await new Receiver().start();
	const video = {
		type: 'video',
		title: 'A film',
		thumbnail_url: `${ provider.url }/poster`,
		html: '<iframe src="https://player.test/7"></iframe>',
	};
	provider.script.push(
		{ status: 200, body: JSON.stringify( video ) },
		{ status: 200, body: PNG }
	);
	const thread = await openThread( site );
	await create( await site.as( 'member' ), 'replies', {
		thread_id: thread.id,
		content: `Watch:\nhttps://video.test/7\nand ${ thread.url } too`,
	} );
	await site.php( `
		add_filter( 'http_allowed_safe_ports', fn() => array( ${ new URL( provider.url ).port } ) );
		wp_oembed_add_provider( 'https://video.test/*', '${ provider.url }/oembed' );
		do_action( 'of_run_tasks' );
	` );
	provider.stop();

	const page = await visit( site, null );
	const asked: string[] = [];
	await page.route( 'https://player.test/**', ( route ) => {
		asked.push( route.request().url() );

		return route.fulfill( { contentType: 'text/html', body: 'Playing' } );
	} );
	const poster = page.waitForResponse( /of_link_image/ );
	await page.goto( thread.url );
	expect( ( await poster ).headers()[ 'content-type' ] ).toBe( 'image/jpeg' );
	await expect(
		page.locator( '.of-prose' ).getByRole( 'link', { name: thread.title } )
	).toHaveAttribute( 'href', thread.url );
	await expectAccessible( page, '.of-forum' );
	expect( asked ).toEqual( [] );

	await page
		.getByRole( 'link', { name: 'A film Play from video.test' } )
		.click();
	await expect(
		page.frameLocator( 'iframe[title="A film"]' ).getByText( 'Playing' )
	).toBeVisible();
	expect( asked ).toEqual( [ 'https://player.test/7?autoplay=1' ] );
} );
