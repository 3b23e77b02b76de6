import { expect, test } from '#e2e';
import { addMembers, chooseFromMenu, create, ok } from './forum';

test( 'an owner makes a support desk for a group, and its moderator works there', async ( {
	site,
	visit,
} ) => {
	await addMembers( site, { agent: 1 } );
	const owner = await visit( site, 'admin' );
	const dialog = owner.getByRole( 'dialog' );

	await owner.goto( '/wp-admin/admin.php?page=oforum&tab=groups' );
	await owner.getByRole( 'button', { name: 'New group' } ).click();
	await dialog.getByLabel( 'Name', { exact: true } ).fill( 'Clients' );
	await dialog.getByRole( 'button', { name: 'Save group' } ).click();
	await owner.getByRole( 'button', { name: 'Add or remove' } ).click();
	await dialog.getByLabel( 'Add a user' ).fill( 'member2' );
	await dialog.getByRole( 'button', { name: /member2/ } ).click();
	await expect( dialog.getByRole( 'listitem' ) ).toHaveCount( 1 );

	await owner.goto( '/wp-admin/admin.php?page=oforum&tab=rooms' );
	await owner.getByRole( 'button', { name: 'New room' } ).click();
	await dialog.getByLabel( 'Name', { exact: true } ).fill( 'Desk' );
	await dialog.getByLabel( 'Who can start threads' ).selectOption( 'chosen' );
	await expect( dialog.getByText( 'Pick a role or a group' ) ).toBeVisible();
	await dialog
		.getByLabel( 'Roles and groups that start threads' )
		.selectOption( 'Clients' );
	await dialog.getByLabel( 'Its own moderators' ).fill( 'agent' );
	await dialog.getByRole( 'button', { name: 'Agent (agent)' } ).click();
	await dialog.getByLabel( 'Private threads' ).check();
	await expect( dialog.locator( 'tbody tr' ) ).toHaveText( [
		'A guestNo threadsNoNoNo',
		'Any memberOwn threadsNoYesNo',
		'ClientsOwn threadsYesYesNo',
		'A moderator of the forumAll threadsYesYesYes',
		'An administratorAll threadsYesYesYes',
		'AgentAll threadsYesYesYes',
	] );
	await dialog.getByRole( 'button', { name: 'Save room' } ).click();
	await expect( dialog ).toBeHidden();

	const client = await site.as( 'member2' );
	const [ room ] = await ok( client, 'GET', 'rooms' );
	const ticket = await create( client, 'threads', {
		room_id: room.id,
		title: 'Invoice',
		content: 'Wrong sum',
		tags: [ 'invoice' ],
	} );

	await site.php(
		`wp_insert_post( array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'Latest', 'post_content' => '[oforum_latest]' ) );`
	);
	const outsider = await site.as( 'member' );
	for ( const caller of [ site.guest, outsider ] ) {
		for ( const path of [
			'/forum/',
			'/forum/desk/',
			'/forum/desk/feed/',
			'/latest/',
			'/forum/search/?q=wrong',
			'/wp-sitemap-forum-1.xml',
		] ) {
			const { status, text } = await caller.fetch( path );
			expect( [ status, /invoice/i.test( text ) ], path ).toEqual( [
				200,
				false,
			] );
		}
		for ( const path of [
			ticket.url,
			ticket.author.url,
			'/forum/tag/invoice/',
		] ) {
			expect( ( await caller.fetch( path ) ).status, path ).toBe( 404 );
		}
	}
	const refused = ( await outsider.fetch( room.url ) ).text;
	expect( refused ).toContain( 'you are in none of them' );
	expect( refused ).not.toContain( 'data-of-action="start"' );

	const agent = await visit( site, 'agent' );
	await agent.goto( ticket.url );
	await chooseFromMenu( agent, ticket.id, 'Add a staff note…' );
	await agent
		.getByLabel( 'Note', { exact: true } )
		.fill( 'Paid <b>twice</b>' );
	await agent.getByRole( 'button', { name: 'Add note' } ).click();
	await expect(
		agent.getByRole( 'region', { name: 'Staff notes' } )
	).toContainText( 'Paid <b>twice</b>' );
	await agent.getByRole( 'link', { name: 'Moderation' } ).click();
	await expect(
		agent.getByRole( 'group', { name: 'Moderation' } ).getByRole( 'button' )
	).toHaveText( [ 'Awaiting Approval', 'Flagged Reports', 'Audit Log' ] );

	const author = await visit( site, 'member2' );
	await author.goto( ticket.url );
	await expect( author.getByText( 'This thread is private' ) ).toBeVisible();
	expect( await author.content() ).not.toContain( 'twice' );
	await chooseFromMenu( author, ticket.id, 'Delete…' );
	await author.getByRole( 'menuitem', { name: 'Yes, delete it' } ).click();
	await expect( author.getByText( 'No threads yet.' ) ).toBeVisible();
	await author.getByRole( 'button', { name: 'New Thread' } ).click();
	await expect( author.getByLabel( 'Type' ).locator( 'option' ) ).toHaveText(
		[ 'Discussion', 'Question', 'Showcase' ]
	);
} );

test( 'buying a product opens a room, and its refund closes it', async ( {
	site,
	beside,
} ) => {
	await beside( site, 'woocommerce-orders' );
	const [ admin, buyer ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const product = await site.php(
		`return wp_insert_post( array( 'post_type' => 'product', 'post_status' => 'publish', 'post_title' => 'Course' ) );`
	);
	const { body: sources } = await admin.rest(
		'GET',
		'/oforum/v1/admin/group-sources?q=cour'
	);
	const group = await create( admin, 'admin/groups', {
		name: 'Pupils',
		sources,
	} );
	await site.wp(
		'oforum',
		'room',
		'create',
		'Class',
		'--visibility=role',
		`--chosen-to-see=role:editor,group:${ group.id }`,
		'--who-can-start=moderators',
		'--private-threads=true',
		'--moderator-ids=1'
	);
	const [ room ] = await ok( admin, 'GET', 'rooms' );
	expect( room ).toMatchObject( {
		required_role: 'editor',
		who_can_start: 'moderators',
		private_threads: true,
		moderator_ids: [ 1 ],
	} );

	const change = ( php: string ) =>
		`$order = wc_get_order( 1 ); ${ php }; $order->save();`;
	for ( const [ php, status ] of [
		[
			`( new WC_Order( 1, username_exists( 'member' ), 'pending', array( ${ product }, 1 ) ) )->save();`,
			404,
		],
		[ change( `$order->status = 'completed'` ), 200 ],
		[ change( `$order->customer_id = 1` ), 404 ],
		[ change( `$order->customer_id = username_exists( 'member' )` ), 200 ],
		[
			'wc_get_order( 1 )->refund( 1, 10 ); wc_get_order( 1 )->refund( 0, 4 );',
			200,
		],
		[ 'wc_get_order( 1 )->refund( 0, 6 );', 404 ],
	] as const ) {
		await site.php( php );
		expect( ( await buyer.fetch( room.url ) ).status, php ).toBe( status );
	}
} );
