import { expect } from '#e2e';
import { create } from '../oforum/forum';
import { test, token } from '../omobile/push-owner';
import { dispatch, signIn } from './pair';

test( 'segments select by trust level and room, and a burst in a thread is one push', async ( {
	site,
	owner,
	providers,
	visit,
} ) => {
	await owner.connect();
	const room = await create( owner.admin, 'rooms', { name: 'Garden' } );
	const { forum, id } = await signIn( owner, 'member' );
	const other = await signIn( owner, 'member2' );
	await owner.register( token.fcm( 'guest' ) );
	await forum.call( 'subscribe', { sub_type: 'room', object_id: room.id } );

	const thread = await forum.call( 'createThread', {
		room_id: room.id,
		title: 'Hello',
		content: 'Words',
	} );
	for ( const content of [ 'One', 'Two', 'Three' ] ) {
		await other.forum.call( 'createReply', {
			thread_id: thread.id,
			content,
		} );
	}
	await dispatch( owner );
	expect( providers.fcm.received ).toMatchObject( [
		{ message: { notification: { body: 'Three' } } },
	] );
	await other.forum.call( 'blockMember', { member_id: id } );
	expect( ( await other.forum.page( 'listBlocks' ) ).items ).toMatchObject( [
		{ id, is_blocked: true },
	] );

	await site.php( `update_option( 'of_trust_threshold_1', 2 );` );
	const page = await visit( site, 'manager' );
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=segments' );
	await page.getByRole( 'button', { name: 'New segment' } ).click();
	const count = page.getByRole( 'dialog' ).getByRole( 'status' );
	await page.getByLabel( 'Name', { exact: true } ).fill( 'Gardeners' );
	await page.getByLabel( 'Member', { exact: true } ).check();
	await expect( count ).toContainText( '1 of 3' );
	await page.getByLabel( 'New Member' ).check();
	await expect( count ).toContainText( '2 of 3' );
	await page.getByRole( 'checkbox', { name: 'Garden' } ).check();
	await expect( count ).toContainText( '1 of 3' );
	await page.getByRole( 'button', { name: 'Save segment' } ).click();
	await expect(
		page.getByRole( 'row', { name: 'Gardeners' } )
	).toContainText(
		'Forum trust level: New Member, Member · Follows a forum room: Garden'
	);

	await owner.queue( {
		segment_id: ( await owner.api( 'GET', 'segments' ) )[ 0 ].id,
	} );
	await owner.cron();
	expect( providers.fcm.tokens ).toEqual( [
		token.fcm( 'member' ),
		token.fcm( 'member' ),
	] );
} );
