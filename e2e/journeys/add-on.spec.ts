/** Other plugins take part through the documented hooks alone. */
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, openTab, test } from '#e2e';
import { ROOT } from '../../tools/shell/paths';
import { editorOf, openThread } from '../oforum/composer';
import { chooseFromMenu, create, runJobs } from '../oforum/forum';

test( 'an owner installs the example add-on and gives a badge, which its member hears of and shows', async ( {
	newSite,
	visit,
	browserErrors,
} ) => {
	const site = await newSite( { plugins: [ 'oforum' ] } );
	const thread = await openThread( site );
	cpSync(
		join( ROOT, 'examples/forum-badges' ),
		join( site.contentDir, 'plugins/forum-badges' ),
		{ recursive: true }
	);

	const admin = await visit( site, 'admin' );
	await admin.goto( '/wp-admin/plugins.php' );
	await admin.getByRole( 'link', { name: 'Activate Forum Badges' } ).click();
	await expect( admin.getByText( 'Plugin activated.' ) ).toBeVisible();

	await openTab( admin, 'oforum', 'badges' );
	const form = admin.locator( '.kit-main form' );
	const give = async ( login: string ) => {
		await form.getByLabel( 'Username' ).fill( login );
		await form.getByRole( 'combobox' ).selectOption( 'Helpful' );
		await form.getByRole( 'button', { name: 'Give badge' } ).click();
	};
	browserErrors.expect( /404.*forum-badges\/v1/ );
	await give( 'nobody' );
	await expect( form.getByRole( 'status' ) ).toHaveText(
		'No member signs in with that name.'
	);
	await give( 'member' );
	await expect( form.getByRole( 'status' ) ).toHaveText( 'Badge given.' );

	await runJobs( site );
	expect( site.takeMail() ).toMatchObject( [
		{
			subject: expect.stringContaining(
				'You earned the badge “Helpful”'
			),
		},
	] );

	const reply = await create( await site.as( 'member' ), 'replies', {
		thread_id: thread.id,
		content: 'Hello',
	} );
	const member = await visit( site, 'member' );
	await member.goto( thread.url );
	await expect(
		member.locator( `#reply-${ reply.id } .of-badge` )
	).toHaveText( [ 'First post', 'Helpful' ] );
	await member.getByRole( 'button', { name: 'Notifications' } ).click();
	await member
		.getByRole( 'link', { name: 'You earned the badge “Helpful”' } )
		.click();
	await expect( member.locator( '.of-tabs [aria-current]' ) ).toHaveText(
		'Badges'
	);
	await expect( member.locator( '.of-add-on .of-badge' ) ).toHaveText( [
		'First post',
		'Helpful',
	] );
	await expectAccessible( member, '.of-forum' );

	// This add-on has no script for the forum's pages, so a guest loads none of WordPress's.
	const { text } = await site.guest.fetch(
		'/forum/profile/member/?tab=badges'
	);
	expect( text ).toContain( 'Helpful' );
	expect( text ).not.toContain( 'wp-hooks' );
} );

const ADD_ON = `<?php
function test_add_on_script() {
	wp_enqueue_script( 'wp-hooks' );
	wp_add_inline_script( 'wp-hooks', <<<'JS'
		const add = ( filter, entries ) => wp.hooks.addFilter( filter, 'test', ( list, context ) => [ ...list, ...entries( context ) ] );
		add( 'oforum.postActions', ( post ) => [ { id: 'no-label' }, { id: 'tell', label: 'Tell the id', run: () => ( document.title = 'Post ' + post.id ) } ] );
		add( 'oforum.buttons', () => [ { id: 'thank', run: ( { postId } ) => ( document.title = 'Thanked ' + postId ) } ] );
		add( 'oforum.composerButtons', ( composer ) => [ { id: 'sign', label: 'Sign', run: () => composer.insert( '<b>Yours' ) } ] );
		add( 'omobile.adminTabs', () => [
			{ id: 'mine', label: 'Mine', group: 'system', render( element ) { element.append( 'My screen' ); return () => ( window.hasLeft = true ); } },
			{ id: 'broken', label: 'Broken', render() { throw new Error( 'Out of order' ); } },
		] );
		JS
	);
}
add_action( 'of_enqueue_scripts', 'test_add_on_script' );
add_action( 'admin_enqueue_scripts', 'test_add_on_script' );
add_filter( 'of_post_content_to_show', fn( $html ) => $html . '<p>Shown only</p>' );
add_filter( 'of_post_actions', fn( $actions ) => array( ...$actions, array( 'slug' => 'thank', 'label' => 'Thank' ) ) );
`;

test( 'a plain script adds post actions, a composer button and tabs of OMobile, and its mistakes break nothing else', async ( {
	newSite,
	visit,
	browserErrors,
} ) => {
	const site = await newSite();
	writeFileSync( join( site.contentDir, 'mu-plugins/add-on.php' ), ADD_ON );
	const thread = await openThread( site );
	const page = await visit( site, 'admin' );
	browserErrors.expect( /oforum\.postActions: .*"label" is not a string/ );

	await page.goto( thread.url );
	await chooseFromMenu( page, thread.id, 'Tell the id' );
	await expect( page ).toHaveTitle( `Post ${ thread.id }` );
	await page.getByRole( 'button', { name: 'Thank' } ).click();
	await expect( page ).toHaveTitle( `Thanked ${ thread.id }` );
	await page.getByRole( 'button', { name: 'Write a reply…' } ).click();
	await page.getByRole( 'button', { name: 'Sign', exact: true } ).click();
	await expect( editorOf( page ) ).toHaveText( '<b>Yours' );
	await page.getByRole( 'button', { name: 'Discard' } ).click();

	await expect( page.locator( '.of-post' ) ).toContainText( 'Shown only' );
	await page.getByRole( 'button', { name: 'More actions' } ).click();
	await page.getByRole( 'menuitem', { name: 'Edit', exact: true } ).click();
	await expect( editorOf( page ) ).toHaveText( 'Words' );

	await openTab( page, 'omobile', 'mine' );
	await expect( page.locator( '.kit-main' ) ).toContainText( 'My screen' );
	await page
		.getByRole( 'list', { name: 'Add-ons' } )
		.getByRole( 'link', { name: 'Broken' } )
		.click();
	await expect( page.locator( '.kit-error' ) ).toContainText(
		'Out of order'
	);
	expect( await page.evaluate( 'window.hasLeft' ) ).toBe( true );
} );
