/** What images and attached files have in common. The tables and the job have kept the names that they had when there were only images. */
import {
	column,
	feature,
	job,
	migration,
	onAction,
	onFilter,
	setting,
	step,
	stored,
	table,
	task,
	z,
	type Handler,
} from '#contract';
import { route } from '../access';
import { META_HOOKS } from '../core/storage';

export const imagesTable = table( {
	name: 'of_images',
	summary:
		'Uploaded images and files. Each is as visible as the first post that showed it.',
	columns: {
		image_key: column.char( 32 ),
		user_id: column.bigint(),
		post_id: column.bigint().default( 0 ),
		mime: column.varchar( 20 ),
		bytes: column.int(),
		created_at: column.datetime(),
		name: column.varchar( 190 ).default( '' ),
		width: column.int().default( 0 ),
		height: column.int().default( 0 ),
		secret: column.varchar( 64 ).default( '' ),
		in_folder: column.bool().default( 0 ),
	},
	primary: [ 'image_key' ],
	keys: { post_id: [ 'post_id', 'created_at' ], user_id: [ 'user_id' ] },
} );

export const imagePartsTable = table( {
	name: 'of_image_parts',
	summary:
		'The bytes of each upload that is kept in the database, in base64, in parts that fit any database’s packets.',
	columns: {
		image_key: column.char( 32 ),
		part: column.int(),
		data: column.longtext(),
	},
	primary: [ 'image_key', 'part' ],
} );

export const publicRooms = stored( {
	in: 'option',
	name: 'oforum_public_rooms',
	summary:
		'The rooms that guests saw when the public copies of uploads were last checked.',
} );

export const uploadsInDatabase = setting( {
	name: 'of_uploads_in_database',
	group: 'Images and files',
	label: 'Keep new uploads in the database',
	help: 'For a site on several hosts that share no uploads folder. The Uploads tab moves them to the folder.',
	schema: z.boolean(),
	default: false,
} );

export const publicCopies = setting( {
	name: 'of_public_copies',
	group: 'Images and files',
	label: 'Let the web server send public uploads',
	help: 'They load without starting WordPress, and take twice the disk space. When off, the uploads folder holds only encrypted files.',
	schema: z.boolean(),
	default: true,
} );

export const pruneImages = job( {
	hook: 'of_prune_images',
	summary:
		'Deletes images and files that no post has shown within 30 days of their upload.',
	every: 'daily',
	handler: 'Uploads\\Uploads::prune',
} );

export const reviewUploads = job( {
	hook: 'of_review_uploads',
	summary:
		'Queues a check that exactly the uploads that guests see have a public copy.',
	every: 'daily',
	handler: 'Uploads\\PublicCopies::review_all_later',
} );

export const keepUploadsInDatabase = migration( {
	version: 5,
	summary: 'Leaves a site that kept its images in the database doing so.',
	handler: 'Uploads\\Lifecycle::keep_database',
} );

export const prepareUploads = step( {
	on: 'install',
	summary: 'Starts the list of rooms whose uploads are public.',
	handler: 'Uploads\\Lifecycle::install',
} );

export const deleteUploads = step( {
	on: 'uninstall',
	summary: 'Deletes the forum’s part of the uploads folder.',
	handler: 'Uploads\\Folder::clear',
} );

const Totals = z.object( { count: z.int(), bytes: z.int() } );

export const UploadStorage = z.object( {
	/** Where new uploads go. */
	keeps_in: z.enum( [ 'folder', 'database' ] ),
	database: Totals,
	folder: Totals,
	is_moving: z.boolean(),
} );

export const getUploadStorage = route( {
	summary:
		'Count the images and files in the database and in the uploads folder.',
	method: 'GET',
	path: '/admin/uploads',
	access: 'admin',
	output: UploadStorage,
	handler: 'Uploads\\Move::status',
} );

export const moveUploads = route( {
	summary:
		'Move images and files from the database to the uploads folder. It works for a few seconds, and goes on in the background or when it is called again.',
	method: 'POST',
	path: '/admin/uploads/move',
	access: 'admin',
	output: UploadStorage,
	handler: 'Uploads\\Move::start',
} );

const reviewRoomsOn = ( hooks: string | string[], when?: Handler ) =>
	onAction( hooks, 'Uploads\\VisibilityWatch::note_rooms', { when } );

export const uploadsFeature = feature( {
	summary:
		'Stores images and files, and serves each to those who see its post.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'lookup',
		'page-cache',
		'pages',
		'permalinks',
		'posting',
		'storage',
	],
	tables: { imagesTable, imagePartsTable },
	stored: { publicRooms },
	settings: { uploadsInDatabase, publicCopies },
	routes: { getUploadStorage, moveUploads },
	jobs: { pruneImages, reviewUploads },
	lifecycle: { keepUploadsInDatabase, prepareUploads, deleteUploads },
	commands: { 'uploads move': 'Uploads\\MoveCommand' },
	queues: {
		move_uploads: task( {
			label: 'Move of images and files to the uploads folder',
			handler: 'Uploads\\Move::step',
		} ),
		review_uploads: task( {
			label: 'Check of the public copies of images and files',
			handler: 'Uploads\\Publisher::review_all',
		} ),
	},
	listens: {
		serve_image: onAction( 'parse_request', 'Uploads\\Server::serve', {
			priority: 0,
			when: 'Uploads\\Server::is_asked_for',
		} ),
		store_file_addresses: onAction(
			'of_submitting',
			'Uploads\\ShownUploads::store_lasting_addresses',
			{ priority: 4 }
		),
		attach_uploads: onAction( 'of_submitted', 'Uploads\\Uploads::attach' ),
		show_upload_addresses: onFilter(
			'of_post_views',
			'Uploads\\ShownUploads::update_views',
			{ when: 'Uploads\\ShownUploads::has_any' }
		),
		delete_uploads_of_posts: onAction(
			'of_posts_deleted',
			'Uploads\\Uploads::delete_on'
		),
		delete_uploads_of_member: onAction(
			'of_forgetting_member',
			'Uploads\\Uploads::delete_by'
		),

		review_uploads_of_posts: onAction(
			'of_posts_indexed',
			'Uploads\\VisibilityWatch::on_indexed'
		),
		review_uploads_of_moved_replies: onAction(
			'of_moving_replies',
			'Uploads\\VisibilityWatch::note_posts'
		),
		review_uploads_after_room_or_page: reviewRoomsOn(
			[ 'save_post_of_room', 'save_post_page', 'before_delete_post' ],
			'Uploads\\VisibilityWatch::is_room_or_page'
		),
		review_uploads_after_meta: reviewRoomsOn(
			META_HOOKS,
			'Uploads\\VisibilityWatch::is_meta_of_room_or_page'
		),
		review_uploads_after_option: reviewRoomsOn(
			[ 'added_option', 'updated_option', 'deleted_option' ],
			'Uploads\\VisibilityWatch::is_access_option'
		),
		// For the rules that change without a hook: those of a new plugin, of a snippet, or by the clock.
		review_uploads_each_minute: reviewRoomsOn( 'of_run_tasks' ),
		review_uploads_on_page_view: onAction(
			'of_showing_screen',
			'Uploads\\VisibilityWatch::on_page_view'
		),
		review_uploads_of_site: onAction(
			'wp_update_site',
			'Uploads\\VisibilityWatch::note_site'
		),
		withdraw_public_uploads: onAction(
			'deactivate_plugin',
			'Uploads\\Lifecycle::deactivate',
			{
				when: 'Uploads\\Lifecycle::is_this_plugin',
			}
		),
	},
	personalData: {
		uploads: {
			title: 'Forum images and files',
			source: 'Uploads\\UploadsData',
		},
	},
	privacyPolicy:
		'When your data is erased, the images and files in your posts stay there, without your name. Those that you never posted are deleted.',
} );
