import { expect, expectAccessible, installClock, test } from '#e2e';
import { addMembers, create, runJobs } from '../oforum/forum';
import { Mailbox } from '../stand-ins/smtp';

const mailbox = new Mailbox();
test.afterAll( () => mailbox.stop() );

test( 'a newcomer asks and waits, a moderator approves, a mentioned member answers, and the newcomer accepts', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( await mailbox.start() );
	await addMembers( site, { newcomer: null, moderator: 2 } );
	const room = await create( await site.as( 'admin' ), 'rooms', {
		name: 'Help',
	} );
	const title = 'Why is my bread flat?';

	const member = await visit( site, 'member' );
	await installClock( member );
	await member.goto( room.url );
	const bell = member.getByRole( 'button', { name: 'Notifications' } );

	const newcomer = await visit( site, 'newcomer' );
	await newcomer.goto( room.url );
	await newcomer.getByRole( 'button', { name: 'New Thread' } ).click();
	await newcomer.getByLabel( 'Title' ).fill( title );
	await newcomer.getByLabel( 'Type' ).selectOption( 'question' );
	await newcomer
		.getByRole( 'textbox', { name: 'Your post' } )
		.fill( 'Perhaps @member knows?' );
	await newcomer.getByRole( 'button', { name: 'Post thread' } ).click();
	await expect( newcomer.getByText( 'Awaiting approval' ) ).toBeVisible();
	expect( ( await site.guest.fetch( newcomer.url() ) ).status ).toBe( 404 );
	await runJobs( site );
	for ( const login of [ 'admin', 'moderator' ] ) {
		expect( mailbox.to( login )[ 0 ].subject ).toContain(
			`A post in “${ title }” waits for approval`
		);
	}
	expect( mailbox.mail, 'Nobody else hears of it yet' ).toHaveLength( 2 );

	const moderator = await visit( site, 'moderator' );
	await moderator.goto( '/forum/' );
	await moderator.getByRole( 'link', { name: 'Moderation 1' } ).click();
	await expect(
		moderator.getByRole( 'article' ).getByText( 'Perhaps @member knows?' )
	).toBeVisible();
	await moderator
		.getByRole( 'button', { name: 'Approve', exact: true } )
		.click();
	await expect( moderator.getByText( 'Nothing is waiting.' ) ).toBeVisible();
	await expect(
		moderator.locator( '[data-of-count="waiting"]' )
	).toBeEmpty();

	await expect( bell ).toHaveAccessibleName( 'Notifications' );
	await member.clock.fastForward( 60_000 );
	await expect( bell ).toHaveAccessibleName( 'Notifications 1' );
	await bell.click();
	const mention = member.getByRole( 'link', {
		name: `Newcomer mentioned you in “${ title }”`,
	} );
	await expect( mention ).toBeVisible();
	await expectAccessible( member, '.of-root' );
	await mention.click();
	await member.getByRole( 'button', { name: 'Write a reply' } ).click();
	await expect( bell ).toHaveAccessibleName( 'Notifications' );
	await member
		.getByRole( 'textbox', { name: 'Your post' } )
		.fill( 'Your yeast is too old.' );
	await member.getByRole( 'button', { name: 'Post reply' } ).click();
	await expect( member.locator( '.of-post' ) ).toHaveCount( 2 );

	await runJobs( site );
	const [ approval, answer ] = mailbox.to( 'newcomer' );
	expect( approval.subject ).toContain(
		`A moderator approved your post in “${ title }”`
	);
	expect( answer.text ).toContain( 'Your yeast is too old.' );
	await newcomer.goto(
		/href="([^"]+)">Open in the forum/.exec( answer.html as string )![ 1 ]
	);
	await newcomer
		.getByRole( 'button', { name: 'Accept', exact: true } )
		.click();
	await expect(
		newcomer.getByText( 'Accepted Answer' ).first()
	).toBeVisible();

	await runJobs( site );
	expect(
		mailbox
			.to( 'member' )
			.map( ( { subject } ) => subject!.replace( /^\[.*?\] /, '' ) )
	).toEqual( [
		`Newcomer mentioned you in “${ title }”`,
		`Newcomer accepted your answer to “${ title }”`,
	] );
	expect( mailbox.mail ).toHaveLength( 6 );
} );
