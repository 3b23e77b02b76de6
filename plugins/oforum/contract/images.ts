import { column, job, table, z } from '#contract';
import { route } from './access';

export const imagesTable = table( {
	name: 'of_images',
	summary:
		'Uploaded images. Each is as visible as the first post that showed it.',
	columns: {
		image_key: column.char( 32 ),
		user_id: column.bigint(),
		post_id: column.bigint().default( 0 ),
		mime: column.varchar( 20 ),
		bytes: column.int(),
		created_at: column.datetime(),
	},
	primary: [ 'image_key' ],
	keys: { post_id: [ 'post_id', 'created_at' ], user_id: [ 'user_id' ] },
} );

export const imagePartsTable = table( {
	name: 'of_image_parts',
	summary:
		'The bytes of each image in base64, in parts that fit any database’s packets.',
	columns: {
		image_key: column.char( 32 ),
		part: column.int(),
		data: column.longtext(),
	},
	primary: [ 'image_key', 'part' ],
} );

export const pruneImages = job( {
	hook: 'of_prune_images',
	summary:
		'Deletes images that no post has shown within 30 days of their upload.',
	every: 'daily',
	handler: 'Images\\ImageStore::prune',
} );

export const uploadImage = route( {
	summary:
		'Upload a JPEG, PNG, GIF or WebP image, as the body or as the form field `file`. Show it in a post with `<img src="url">`.',
	method: 'POST',
	path: '/images',
	access: 'member',
	rawBody: 'image/*',
	output: z.object( { url: z.string(), width: z.int(), height: z.int() } ),
	status: 201,
	limits: {
		bodyBytes: 20 * 1024 * 1024,
		rate: { requests: 30, seconds: 60, per: 'caller' },
	},
	handler: 'Images\\ImageRoutes::upload',
} );
