import {
	column,
	feature,
	filter,
	job,
	onAction,
	onFilter,
	setting,
	table,
	z,
} from '#contract';
import { route } from '../access';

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

export const images = setting( {
	name: 'of_images_enabled',
	group: 'Images',
	label: 'Members can post images',
	help: 'How many depends on their trust level. Images are stored in the database, without their location data.',
	schema: z.boolean(),
	default: true,
} );

export const imageSize = setting( {
	name: 'of_image_megabytes',
	group: 'Images',
	label: 'Largest upload, in MB',
	help: 'PHP’s post_max_size applies too. Photos are scaled down to 2,000 pixels.',
	schema: z.int().min( 1 ).max( 20 ),
	default: 8,
} );

export const imagesFeature = feature( {
	summary:
		'Members upload images, which are seen by those who see their post.',
	needs: [
		'access',
		'content',
		'indexing',
		'levels',
		'lookup',
		'pages',
		'posting',
		'storage',
	],
	tables: { imagesTable, imagePartsTable },
	settings: { images, imageSize },
	routes: { uploadImage },
	jobs: { pruneImages },
	listens: {
		check_image_count: onAction(
			'of_submitting',
			'Images\\ImageLimits::check',
			{ priority: 5 }
		),
		attach_images: onAction( 'of_submitted', 'Images\\ImageStore::attach' ),
		serve_image: onAction( 'parse_request', 'Images\\ImageServer::serve', {
			priority: 0,
			when: 'Images\\ImageServer::is_asked_for',
		} ),
		delete_images_of_posts: onAction(
			'of_posts_deleted',
			'Images\\ImageStore::delete_on'
		),
		delete_images_of_member: onAction(
			'of_forgetting_member',
			'Images\\ImageStore::delete_by'
		),
		tell_scripts_of_images: onFilter(
			'of_script_data',
			'Images\\ImagesOnPages::add_script_data'
		),
	},
	fires: {
		of_image_limits: filter(
			'Filters how many images a member may show in a post, and upload in a day.',
			{ limits: '', user_id: '' }
		),
	},
	privacyPolicy:
		'Images are stored without their location data. When your data is erased they stay in your posts, without your name.',
} );
