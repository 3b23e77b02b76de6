import { createClient, memoryStorage } from '@omobile/sdk';

const omobile = createClient( {
	url: 'https://example.com/wp-json/omobile/v1/',
	app: { platform: 'web', version: '1.0.0', model: 'My first script' },
	// In a browser, pass localStorage for both.
	storage: memoryStorage(),
	tokenStorage: memoryStorage(),
} );

await omobile.start();
omobile.track( 'hello', { from: 'a script' } );
await omobile.flush();

const { items } = await omobile.page( 'listPosts', { per_page: 3 } );
console.log( items.map( ( post ) => post.title ) );
