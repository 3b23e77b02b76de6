import { expect, test } from '#e2e';
import { create } from './forum';

test( 'search engines get titles, canonical and paging links, structured data and a sitemap', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	await admin.rest( 'PUT', '/oforum/v1/admin/settings', {
		of_replies_per_page: 5,
	} );
	const room = await create( admin, 'rooms', { name: 'Help' } );
	const talk = await create( admin, 'threads', {
		room_id: room.id,
		title: '👍',
		content: 'Words',
	} );
	const question = await create( admin, 'threads', {
		room_id: room.id,
		title: 'Как дела?',
		content: 'Words',
		type: 'question',
	} );
	let answer;
	for ( let n = 1; n <= 6; n++ ) {
		answer = await create( admin, 'replies', {
			thread_id: question.id,
			content: `Answer ${ n }`,
		} );
	}
	await admin.rest( 'PUT', `/oforum/v1/threads/${ question.id }/solution`, {
		reply_id: answer.id,
	} );
	const html = async ( url: string ) =>
		( await site.guest.fetch( url ) ).text;
	const data = ( page: string ) =>
		[ ...page.matchAll( /ld\+json[^>]*>(.*?)<\/script>/gs ) ].map(
			( found ) => JSON.parse( found[ 1 ] )
		);

	const first = await html( question.url );
	expect( first ).toContain(
		'<title>Как дела? — OMobile and OForum</title>'
	);
	expect( first ).toContain(
		`<link rel="next" href="${ question.url }page/2/"`
	);
	expect( first ).toContain( 'schema.org/BreadcrumbList' );
	expect( await html( `${ question.url }page/2/` ) ).toContain(
		`<link rel="canonical" href="${ question.url }page/2/"`
	);
	expect( data( first ) ).toMatchObject( [
		{
			'@type': 'QAPage',
			mainEntity: {
				answerCount: 6,
				acceptedAnswer: { text: expect.stringContaining( 'Answer 6' ) },
			},
		},
	] );
	expect( data( await html( talk.url ) ) ).toMatchObject( [
		{
			'@type': 'DiscussionForumPosting',
			headline: '👍',
			author: { name: 'Admin' },
		},
	] );
	expect( await html( '/wp-sitemap-forum-1.xml' ) ).toContain(
		`<loc>${ question.url }</loc>`
	);
} );
