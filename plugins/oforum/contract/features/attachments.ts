import {
	feature,
	filter,
	onAction,
	onFilter,
	setting,
	text,
	z,
} from '#contract';
import { route } from '../access';

const MOST_MEGABYTES = 64;

export const uploadAttachment = route( {
	summary:
		'Upload a file, as the form field `file`, or as the body with its name in `Content-Disposition`. Put it in a post with `<a href="url">name</a>`.',
	method: 'POST',
	path: '/attachments',
	access: 'member',
	rawBody: 'multipart/form-data',
	output: z.object( {
		url: z.string(),
		name: z.string(),
		size: z.int().describe( 'In bytes.' ),
	} ),
	status: 201,
	limits: {
		bodyBytes: MOST_MEGABYTES * 1024 * 1024,
		rate: { requests: 30, seconds: 60, per: 'caller' },
	},
	handler: 'Attachments\\AttachmentRoutes::upload',
} );

export const fileTypes = setting( {
	name: 'of_file_types',
	group: 'Images and files',
	label: 'Types of file that members can attach',
	help: 'Extensions, with commas between them. Leave it empty to take no files. Every file is served as a download, and none is checked for viruses.',
	schema: text( 1000 ),
	default:
		'pdf, zip, txt, log, md, csv, rtf, doc, docx, xls, xlsx, ppt, pptx, odt, ods, odp',
} );

export const fileSize = setting( {
	name: 'of_file_megabytes',
	group: 'Images and files',
	label: 'Largest file, in MB',
	help: 'PHP’s post_max_size and upload_max_filesize apply too.',
	schema: z.int().min( 1 ).max( MOST_MEGABYTES ),
	default: 10,
} );

export const attachmentsFeature = feature( {
	summary:
		'Members attach files, which those who see their post can download.',
	needs: [ 'access', 'content', 'images', 'pages', 'posting', 'uploads' ],
	settings: { fileTypes, fileSize },
	routes: { uploadAttachment },
	listens: {
		check_file_count: onAction(
			'of_submitting',
			'Attachments\\FileLimits::check',
			{ priority: 5 }
		),
		describe_file_links: onFilter(
			'of_post_body',
			'Attachments\\FilesOnPages::describe_links',
			{ when: 'Uploads\\ShownUploads::is_in' }
		),
		tell_scripts_of_files: onFilter(
			'of_script_data',
			'Attachments\\FilesOnPages::add_script_data',
			{ when: 'Attachments\\FilesOnPages::is_signed_in' }
		),
	},
	fires: {
		of_file_limits: filter(
			'Filters how many files a member may attach to a post, and upload in a day.',
			{ limits: 'An array of `per_post` and `per_day`.', user_id: '' }
		),
	},
	privacyPolicy:
		'Attached files are stored as you send them, with their names and any author or location data that they hold.',
} );
