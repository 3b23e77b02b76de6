import {
	expect,
	expectAccessible,
	expectNothingCutOff,
	installClock,
	test,
} from '#e2e';
import { addMembers, chooseFromMenu, create, ok } from './forum';

test( 'a moderator who is only a subscriber handles reports, the queue, members and bans on a phone, in the forum', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	await addMembers( site, { moderator: 2, spammer: null } );
	const [ admin, author, spammer ] = await Promise.all(
		[ 'admin', 'member2', 'spammer' ].map( ( login ) => site.as( login ) )
	);
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const thread = await create( author, 'threads', {
		room_id: room.id,
		title: '<b>Rude</b> title',
		content: 'Rude words',
	} );
	for ( const content of [ 'Buy one', 'Buy two' ] ) {
		await create( spammer, 'replies', { thread_id: thread.id, content } );
	}

	const member = await visit( site, 'member' );
	await member.goto( thread.url );
	await chooseFromMenu( member, thread.id, 'Report' );
	await member.getByLabel( 'Reason' ).selectOption( 'offensive' );
	await member.getByLabel( 'Details' ).fill( '<i>Unkind</i>' );
	await member.getByRole( 'button', { name: 'Send report' } ).click();
	await expect(
		member.getByText( 'A moderator will look at it.' )
	).toBeVisible();
	expect(
		( await site.guest.fetch( '/forum/?of_view=moderation' ) ).text +
			( await author.fetch( '/forum/?of_view=moderation' ) ).text
	).not.toContain( 'data-of-mount' );

	const page = await visit( site, 'moderator', {
		viewport: { width: 360, height: 740 },
	} );
	const press = ( name: string | RegExp ) =>
		page.getByRole( 'button', { name, exact: true } ).first().click();
	const check = async () => {
		await expectAccessible( page, '.of-root' );
		await expectNothingCutOff( page );
	};
	await page.goto( '/forum/' );
	await page.getByRole( 'link', { name: 'Moderation 3' } ).click();
	await page.getByLabel( 'Select all' ).check();
	await check();
	await press( 'Delete' );
	await expect( page.getByText( 'Nothing is waiting.' ) ).toBeVisible();
	await press( 'Undo' );
	await expect( page.locator( '.of-review' ) ).toHaveCount( 2 );

	await press( 'Moderate author…' );
	await press( 'Remove spammer' );
	await check();
	await press( 'Ban and remove all posts' );
	await expect( page.getByText( 'Nothing is waiting.' ) ).toBeVisible();

	await press( /^Flagged Reports/ );
	await expect( page.locator( '.of-review' ) ).toContainText(
		/<b>Rude<\/b> title.*Offensive.*First Member.*<i>Unkind<\/i>/s
	);
	await check();
	await press( 'Warn' );
	await page.getByLabel( 'Message' ).fill( 'Please be kind.' );
	await press( 'Send warning' );
	await expect( page.getByText( 'No reports here.' ) ).toBeVisible();

	browserErrors.expect( /400/ );
	await press( 'IP Bans' );
	await press( 'Ban an address…' );
	await page.getByLabel( 'Reason' ).fill( 'Bots' );
	await page.getByLabel( 'IP address or range' ).fill( '203.0.113' );
	await press( 'Ban' );
	await expect( page.getByRole( 'alert' ) ).toContainText( 'address' );
	await page.getByLabel( 'IP address or range' ).fill( ' 203.0.113.5/24' );
	await press( 'Ban' );
	await expect( page.locator( '.of-lines' ) ).toContainText(
		/203\.0\.113\.0\/24.*Bots/
	);
	await press( 'Lift ban' );
	await expect( page.getByText( 'No address is banned.' ) ).toBeVisible();

	await press( 'Members' );
	await page.getByLabel( 'Show' ).selectOption( 'banned' );
	await expect( page.locator( '.of-lines li' ) ).toHaveText( [
		/Spammer.*Banned/,
	] );
	await press( 'Audit Log' );
	await expect( page.locator( '.of-lines' ) ).toContainText(
		/Lifted an IP ban.*Warned a member.*Please be kind\..*Removed a spammer/s
	);
	await check();

	await page.goto( '/forum/profile/member2/' );
	await press( 'Moderate' );
	await page
		.getByLabel( 'Suspension' )
		.selectOption( { label: 'For 3 days' } );
	await page.getByLabel( 'Reason' ).fill( 'Cool down' );
	await check();
	await press( 'Save' );
	await expect( page.getByText( 'Saved.' ) ).toBeVisible();

	const suspended = await visit( site, 'member2' );
	await suspended.goto( thread.url );
	await expect(
		suspended.getByText( /suspended until .* Reason: Cool down/ )
	).toBeVisible();
	await expect(
		suspended.getByRole( 'button', { name: /reply/i } )
	).toHaveCount( 0 );
	await suspended.getByRole( 'button', { name: 'Notifications 2' } ).click();
	await expect( suspended.getByRole( 'dialog' ) ).toContainText(
		'Please be kind.'
	);
	await suspended.getByRole( 'button', { name: 'Mark all read' } ).click();
	await expect( suspended.locator( '[data-of-count]' ) ).toBeEmpty();
} );

test( 'a member follows from a page and manages it on their profile, and the bell rests while its tab is hidden', async ( {
	site,
	visit,
} ) => {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const page = await visit( site, 'member' );
	await installClock( page );
	await page.goto( room.url );

	await page.getByRole( 'button', { name: 'Follow' } ).click();
	await page.getByRole( 'menuitemradio', { name: 'Weekly digest' } ).click();
	await expect(
		page.getByRole( 'button', { name: 'Following' } )
	).toBeFocused();
	await create( admin, 'threads', {
		room_id: room.id,
		title: 'News',
		content: 'Words',
	} );

	const hide = ( hidden: boolean ) =>
		page.evaluate( ( value ) => {
			Object.defineProperty( document, 'hidden', {
				value,
				configurable: true,
			} );
			document.dispatchEvent( new Event( 'visibilitychange' ) );
		}, hidden );
	let polls = 0;
	page.on(
		'request',
		( request ) =>
			( polls += Number( request.url().includes( 'admin-ajax' ) ) )
	);
	await hide( true );
	await page.clock.runFor( 600_000 );
	await hide( false );
	await page.getByRole( 'button', { name: 'Notifications 1' } ).click();
	expect( polls ).toBe( 1 );

	await page.getByRole( 'link', { name: 'Subscriptions' } ).click();
	await expect( page.getByLabel( 'Mail about Room' ) ).toHaveValue(
		'weekly'
	);
	await page
		.getByLabel( 'Mentions and accepted answers' )
		.selectOption( 'daily' );
	await expect(
		page.getByLabel( 'Mentions and accepted answers' )
	).toHaveValue( 'daily' );
	await expectAccessible( page, '.of-root' );
	await page.getByRole( 'button', { name: 'Stop following' } ).click();
	await expect( page.getByText( 'You follow nothing yet.' ) ).toBeVisible();
	expect(
		await ok( await site.as( 'member' ), 'GET', 'me/preferences' )
	).toMatchObject( { personal_frequency: 'daily' } );

	await page.getByRole( 'link', { name: 'Notifications' } ).click();
	await expect(
		page.getByRole( 'link', { name: 'Admin started “News”' } )
	).toBeVisible();
	expect( ( await admin.fetch( page.url() ) ).text ).not.toContain(
		'data-of-mount'
	);
} );

test( 'the panel’s Dashboard, Moderation and Analytics tabs work, light and dark, wide and narrow', async ( {
	site,
	visit,
} ) => {
	const page = await visit( site, 'admin' );
	await page.goto( '/wp-admin/admin.php?page=oforum' );
	await expect( page.getByText( 'Your forum needs a room' ) ).toBeVisible();

	await addMembers( site, { newcomer: null } );
	const room = await create( await site.as( 'admin' ), 'rooms', {
		name: 'Room',
	} );
	await create( await site.as( 'newcomer' ), 'threads', {
		room_id: room.id,
		type: 'question',
		title: '<b>Why?</b>',
		content: 'Words',
	} );
	await site.php(
		'global $wpdb; $wpdb->query( "DELETE FROM $wpdb->of_search" );'
	);
	await page.reload();
	await page.getByRole( 'button', { name: 'Rebuild the index' } ).click();
	await expect( page.getByText( 'is being rebuilt' ) ).toBeVisible();

	const tabs = {
		'Moderation 1': 'Moderate author',
		Dashboard: 'Latest activity',
		Analytics: 'Peak hours',
	};
	for ( const width of [ 1440, 390 ] ) {
		await page.setViewportSize( { width, height: 900 } );
		for ( const [ name, text ] of Object.entries( tabs ) ) {
			await page
				.locator( '#of-wrap' )
				.getByRole( 'link', { name } )
				.click();
			await expect( page.getByText( text ).first() ).toBeVisible();
			await expectAccessible( page, '#of-wrap' );
			await expectNothingCutOff( page );
		}
		await page.getByRole( 'button', { name: /dark|light/i } ).click();
	}

	await page.getByRole( 'link', { name: 'Moderation 1' } ).click();
	await page.getByRole( 'button', { name: 'Approve', exact: true } ).click();
	await expect(
		page.getByRole( 'link', { name: 'Moderation', exact: true } )
	).toBeVisible();
	await page.getByRole( 'link', { name: 'Analytics' } ).click();
	await expect(
		page.getByRole( 'region', { name: 'Unanswered questions' } )
	).toContainText( '<b>Why?</b>' );
	await expect(
		page.getByRole( 'region', { name: 'Top members' } )
	).toContainText( 'Newcomer1' );
} );
