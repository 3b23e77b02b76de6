import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	setting,
	stored,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';
import { onChange } from '../core/page-cache';

export const picturesTable = table( {
	name: 'of_pictures',
	summary: 'Members’ own pictures, as small JPEGs in base64.',
	columns: {
		user_id: column.bigint(),
		/** Random, and new with each picture. Its address holds it. */
		token: column.char( 32 ),
		jpeg: column.text(),
	},
	primary: [ 'user_id' ],
	keys: { token: [ 'token' ] },
} );

export const profileDetails = stored( {
	in: 'user option',
	name: 'of_profile_details',
	summary: 'A member’s links, signature and answers to the owner’s fields.',
} );

export const unlisted = stored( {
	in: 'user option',
	name: 'of_unlisted',
	summary: 'Set for a member who has left the member list.',
} );

export const hasPictures = stored( {
	in: 'option',
	name: 'oforum_has_pictures',
	summary: 'Set by the first picture. Until then no page looks for any.',
} );

export const signatures = setting( {
	name: 'of_signatures_enabled',
	group: 'Members',
	label: 'Members can have a signature',
	help: 'One line of plain text below their posts. A New Member’s is not shown yet.',
	schema: z.boolean(),
	default: false,
} );

export const profileFields = setting( {
	name: 'of_profile_fields',
	group: 'Members',
	label: 'Profile fields',
	help: 'Separate them with semicolons, and choices with bars: “Town; Level: Beginner | Expert”. Answers are public, and are kept under the field’s name.',
	schema: text( 2000 ),
	default: '',
} );

const Answer = z.object( { label: text( 2000 ), value: text( 200 ) } );

export const Profile = z.object( {
	member: Member,
	joined_at: timestamp(),
	bio: z.string(),
	links: z.array( z.string() ),
	signature: z.string(),
	fields: z.array( Answer ),
	/** Of the posts that the caller may see. */
	counts: z.object( {
		threads: z.int(),
		replies: z.int(),
		accepted_answers: z.int(),
		reactions: z.int(),
	} ),
	last_post_at: timestamp().nullable(),
} );

export const OwnProfile = z.object( {
	name: z.string(),
	/** The picture that they uploaded. */
	picture: z.string().nullable(),
	bio: z.string(),
	links: z.array( z.string() ),
	signature: z.string(),
	/** Each of the owner's fields. One without `choices` takes any text. */
	fields: z.array( Answer.extend( { choices: z.array( z.string() ) } ) ),
	listed: z.boolean(),
} );

export const getProfile = route( {
	summary: 'Get a member’s profile, as far as you may see it.',
	method: 'GET',
	path: '/members/{id}/profile',
	access: 'reader',
	input: z.object( { id: id() } ),
	output: Profile,
	handler: 'Profiles\\ProfileViews::get',
} );

export const getOwnProfile = route( {
	summary: 'Get your profile, to edit it.',
	method: 'GET',
	path: '/profile',
	access: 'member',
	output: OwnProfile,
	handler: 'Profiles\\Editing::own',
} );

export const updateOwnProfile = route( {
	summary: 'Change your profile. What you leave out stays.',
	method: 'PUT',
	path: '/profile',
	access: 'member',
	input: z.object( {
		name: text( 250 ).optional(),
		bio: text( 10000 ).optional(),
		links: z.array( text( 200 ) ).max( 3 ).optional(),
		signature: text( 200 ).optional(),
		fields: z.array( Answer ).max( 100 ).optional(),
		listed: z.boolean().optional(),
	} ),
	output: OwnProfile,
	handler: 'Profiles\\Editing::update',
} );

export const uploadPicture = route( {
	summary:
		'Set your picture: a JPEG, PNG, GIF or WebP image, as the body or as the form field `file`.',
	method: 'POST',
	path: '/profile/picture',
	access: 'member',
	rawBody: 'image/*',
	output: OwnProfile,
	limits: { bodyBytes: 20 * 1024 * 1024 },
	handler: 'Profiles\\Editing::set_picture',
} );

export const removePicture = route( {
	summary: 'Remove your picture.',
	method: 'DELETE',
	path: '/profile/picture',
	access: 'member',
	handler: 'Profiles\\Editing::remove_picture',
} );

export const clearProfile = route( {
	summary:
		'Clear a member’s picture, bio, links, signature and fields. With `reset_name`, their username becomes their name.',
	method: 'DELETE',
	path: '/members/{id}/profile',
	access: 'moderator',
	input: z.object( { id: id(), reset_name: z.boolean().default( false ) } ),
	handler: 'Profiles\\Clearing::by_moderator',
} );

export const profilesFeature = feature( {
	summary: 'Members describe themselves, and a card opens on their name.',
	needs: [
		'access',
		'content',
		'images',
		'indexing',
		'levels',
		'lookup',
		'members',
		'page-cache',
		'pages',
		'permalinks',
		'reactions',
		'spam',
		'standing',
		'storage',
		'uploads',
	],
	tables: { picturesTable },
	stored: { profileDetails, unlisted, hasPictures },
	settings: { signatures, profileFields },
	routes: {
		getProfile,
		getOwnProfile,
		updateOwnProfile,
		uploadPicture,
		removePicture,
		clearProfile,
	},
	pages: {
		'edit-profile': { handler: 'Profiles\\EditScreen::make' },
		'clear-profile': { handler: 'Profiles\\ClearScreen::make' },
	},
	listens: {
		add_profile_details: onFilter(
			'of_profile_page_args',
			'Profiles\\ProfilesOnPages::add_to_profile'
		),
		print_signature: onAction(
			'of_after_post_content',
			'Profiles\\ProfilesOnPages::print_signature',
			{ priority: 20, when: 'Profiles\\Details::has_signatures' }
		),
		add_pictures: onFilter(
			'of_bylines',
			'Profiles\\Pictures::add_to_bylines',
			{ when: 'Profiles\\Details::has_pictures' }
		),
		serve_picture: onAction( 'parse_request', 'Profiles\\Pictures::serve', {
			priority: 0,
			when: 'Profiles\\Details::is_picture_asked_for',
		} ),
		refuse_staff_username: onFilter(
			'registration_errors',
			'Profiles\\StaffNames::check_registration'
		),
		refuse_staff_name: onFilter(
			'wp_pre_insert_user_data',
			'Profiles\\StaffNames::keep_own_name'
		),
		clear_spammer_profile: onAction(
			[ 'of_removing_spammer', 'of_forgetting_member' ],
			'Profiles\\Clearing::remove_details'
		),
		purge_sanctioned_profile: onChange(
			'of_moderated',
			'Profiles\\Clearing::purge_sanctioned'
		),
	},
	personalData: {
		details: {
			title: 'Forum profile details',
			source: 'Profiles\\DetailsData',
		},
	},
	privacyPolicy:
		'The name, picture and other details that you put on your forum profile are shown to those who can see one of your posts.',
} );
