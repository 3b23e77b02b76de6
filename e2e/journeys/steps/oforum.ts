import { expect } from '#e2e';
import type { Stage } from './stage';

export async function talkInARoom( { site, visit }: Stage ): Promise< void > {
	const unique = Date.now().toString( 36 );
	const [ room, title ] = [
		`Garden ${ unique }`,
		`Tomatoes & "basil" ${ unique }`,
	];

	const admin = await visit( site, 'admin' );
	await admin.goto( '/wp-admin/admin.php?page=oforum&tab=rooms' );
	await admin.getByRole( 'button', { name: 'New room' } ).click();
	await admin.getByLabel( 'Name', { exact: true } ).fill( room );
	await admin.getByRole( 'button', { name: 'Save room' } ).click();
	await expect( admin.getByRole( 'row', { name: room } ) ).toBeVisible();

	const member = await visit( site, 'member' );
	await member.goto( '/forum/' );
	await member.getByRole( 'link', { name: room } ).click();
	await member.getByRole( 'button', { name: 'New Thread' } ).click();
	await member.getByLabel( 'Title' ).fill( title );
	await member
		.getByRole( 'textbox', { name: 'Your post' } )
		.fill( 'Do they like the same soil?' );
	await member.getByRole( 'button', { name: 'Post thread' } ).click();
	await expect(
		member.getByRole( 'heading', { name: title } )
	).toBeVisible();
	await expect( member ).toHaveURL(
		new RegExp( `/forum/thread/tomatoes-basil-${ unique }/$` )
	);

	const other = await visit( site, 'member2' );
	await other.goto( member.url() );
	await other.getByRole( 'button', { name: 'Write a reply' } ).click();
	await other
		.getByRole( 'textbox', { name: 'Your post' } )
		.fill( 'They do, if it drains well.' );
	await other.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect(
		other.locator( '.of-forum' ).getByRole( 'article' ).last()
	).toContainText( 'They do, if it drains well.' );

	const guest = await visit( site, null, { javaScriptEnabled: false } );
	await guest.goto( '/forum/' );
	await guest
		.getByRole( 'heading', { name: room } )
		.getByRole( 'link' )
		.click();
	await guest.getByRole( 'link', { name: title } ).click();
	await expect(
		guest.locator( '.of-forum' ).getByRole( 'article' )
	).toHaveText( [
		/First Member.*Do they like the same soil\?/s,
		/Second Member.*They do, if it drains well\./s,
	] );
	await expect(
		guest.getByRole( 'link', { name: 'Sign in to reply' } )
	).toBeVisible();
}
