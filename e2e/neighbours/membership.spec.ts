import { expect, test } from '#e2e';
import { openThread } from '../oforum/composer';
import { create, ok, runJobs } from '../oforum/forum';

const RESTRICT = {
	members: `add_post_meta( $page_id, '_members_access_role', 'author' );`,
	pmpro: `add_post_meta( $page_id, 'level', 'author' ); do_action( 'pmpro_after_updating_post_level_restrictions', $page_id );`,
};

for ( const [ plugin, restrict ] of Object.entries( RESTRICT ) ) {
	test( `the forum follows when ${ plugin } restricts its page`, async ( {
		site,
		beside,
	} ) => {
		const thread = await openThread( site );
		const [ admin, payer, other ] = [
			await site.as( 'admin' ),
			await site.as( 'member' ),
			await site.as( 'member2' ),
		];
		for ( const reader of [ payer, other ] ) {
			await ok( reader, 'PUT', `subscriptions/thread/${ thread.id }`, {
				frequency: 'immediate',
			} );
		}
		beside( site, plugin, 'cache-enabler' );
		expect( ( await site.guest.fetch( thread.url ) ).text ).toContain(
			'Snippets'
		);

		await site.php( `
			get_user_by( 'login', 'member' )->add_role( 'author' );
			$page_id = get_option( 'oforum_page_id' );
			${ restrict }
		` );

		for ( const [ caller, status ] of [
			[ payer, 200 ],
			[ admin, 200 ],
			[ other, 404 ],
			[ site.guest, 404 ],
		] as const ) {
			expect( ( await caller.fetch( thread.url ) ).status ).toBe(
				status
			);
			expect(
				(
					await caller.rest(
						'GET',
						`/oforum/v1/threads/${ thread.id }`
					)
				).status
			).toBe( status );
		}
		expect( ( await other.fetch( '/forum/' ) ).text ).toContain(
			'<a href="/join/">Join us</a>'
		);
		expect( ( await payer.fetch( '/?of_sitemap=1' ) ).text ).not.toContain(
			'snippets'
		);

		await create( admin, 'replies', {
			thread_id: thread.id,
			content: 'For those who pay',
		} );
		await site.php(
			`$GLOBALS['wpdb']->query( "UPDATE {$GLOBALS['wpdb']->of_notifications} SET mail_due_at = mail_due_at - INTERVAL 1 HOUR" );`
		);
		await runJobs( site );
		expect( site.takeMail().map( ( { to } ) => to ) ).toEqual( [
			'member@example.com',
		] );
	} );
}

test( 'on a site that Members has made private, a guest’s app reads no thread', async ( {
	site,
	beside,
} ) => {
	const thread = await openThread( site );
	beside( site, 'members' );
	await site.php(
		`update_option( 'members_settings', array( 'private_blog' => true ) );`
	);
	const path = `/oforum/v1/threads/${ thread.id }`;

	expect( ( await site.guest.rest( 'GET', path ) ).status ).toBe( 404 );
	expect(
		( await ( await site.as( 'member' ) ).rest( 'GET', path ) ).status
	).toBe( 200 );
} );
