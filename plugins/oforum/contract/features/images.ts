import { feature, filter, onAction, onFilter, setting, z } from '#contract';
import { route } from '../access';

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
	group: 'Images and files',
	label: 'Members can post images',
	help: 'How many depends on their trust level. Images are stored without their location data.',
	schema: z.boolean(),
	default: true,
} );

export const imageSize = setting( {
	name: 'of_image_megabytes',
	group: 'Images and files',
	label: 'Largest image, in MB',
	help: 'PHP’s post_max_size applies too. Photos are scaled down to 2,000 pixels.',
	schema: z.int().min( 1 ).max( 20 ),
	default: 8,
} );

export const imagesFeature = feature( {
	summary:
		'Members upload images, which are seen by those who see their post.',
	needs: [ 'access', 'content', 'pages', 'posting', 'uploads' ],
	settings: { images, imageSize },
	routes: { uploadImage },
	listens: {
		check_image_count: onAction(
			'of_submitting',
			'Images\\ImageLimits::check',
			{ priority: 5 }
		),
		add_image_sizes: onFilter(
			'of_post_body',
			'Images\\ImageSizes::add_missing',
			{ when: 'Uploads\\ShownUploads::is_in' }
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
	privacyPolicy: 'Images are stored without their location data.',
} );
