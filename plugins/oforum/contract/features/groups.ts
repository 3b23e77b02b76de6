import {
	feature,
	filter,
	id,
	onAction,
	onFilter,
	paging,
	stored,
	text,
	z,
} from '#contract';
import { route } from '../access';
import { SiteUser } from './room-rights';

export const groupList = stored( {
	in: 'option',
	name: 'oforum_groups',
	summary:
		'The groups. It is loaded with the other options, so that they cost a page no query.',
} );

export const groupsOfUser = stored( {
	in: 'user option',
	name: 'of_group_id',
	summary: 'A group that the user was added to by hand, one row for each.',
} );

/** Something that another plugin knows of a user, such as a purchase. */
export const GroupSource = z.object( {
	key: text( 100 ).min( 1 ),
	name: text( 200 ),
} );

const fields = {
	name: text( 100 ).min( 1 ),
	slug: text( 60 ).describe( 'What follows the @ in a mention.' ),
	roles: z.array( text( 100 ) ).max( 50 ),
	sources: z.array( GroupSource ).max( 50 ),
	who_can_mention: z.enum( [ 'members', 'moderators', 'nobody' ] ),
};

export const Group = z.object( { id: id(), ...fields } );
export const GroupInput = z.object( fields ).partial();

export const listGroups = route( {
	summary: 'List the groups.',
	method: 'GET',
	path: '/admin/groups',
	access: 'admin',
	output: z.array( Group ),
	handler: 'Groups\\Groups::index',
} );

export const createGroup = route( {
	summary:
		'Create a group. It has those who are added by hand, who have one of its `roles`, or whom one of its `sources` names.',
	method: 'POST',
	path: '/admin/groups',
	access: 'admin',
	input: GroupInput.required( { name: true } ),
	output: Group,
	status: 201,
	handler: 'Groups\\GroupEditor::create',
} );

export const updateGroup = route( {
	summary: 'Change the given fields of a group.',
	method: 'PUT',
	path: '/admin/groups/{id}',
	access: 'admin',
	input: GroupInput.extend( { id: id() } ),
	output: Group,
	handler: 'Groups\\GroupEditor::update',
} );

export const deleteGroup = route( {
	summary: 'Delete a group. Rooms that name it admit nobody through it.',
	method: 'DELETE',
	path: '/admin/groups/{id}',
	access: 'admin',
	input: z.object( { id: id() } ),
	handler: 'Groups\\GroupEditor::delete',
} );

export const listGroupMembers = route( {
	summary: 'List who was added to a group by hand.',
	method: 'GET',
	path: '/admin/groups/{id}/members',
	access: 'admin',
	input: z.object( { id: id(), ...paging() } ),
	output: z.array( SiteUser ),
	paged: true,
	handler: 'Groups\\AddedMembers::page',
} );

const membership = z.object( { id: id(), user_id: id() } );

export const addGroupMember = route( {
	summary: 'Add a user to a group by hand.',
	method: 'PUT',
	path: '/admin/groups/{id}/members/{user_id}',
	access: 'admin',
	input: membership,
	handler: 'Groups\\AddedMembers::add',
} );

export const removeGroupMember = route( {
	summary: 'Take that back. A role or a source may keep them in the group.',
	method: 'DELETE',
	path: '/admin/groups/{id}/members/{user_id}',
	access: 'admin',
	input: membership,
	handler: 'Groups\\AddedMembers::remove',
} );

export const findGroupSources = route( {
	summary: 'Find what other plugins offer to fill a group with.',
	method: 'GET',
	path: '/admin/group-sources',
	access: 'admin',
	input: z.object( { q: text( 100 ).default( '' ) } ),
	output: z.array( GroupSource ),
	handler: 'Groups\\Groups::sources',
} );

export const groupsFeature = feature( {
	summary: 'Groups of users, which rooms can name and posts can mention.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'lookup',
		'members',
		'notifications',
		'posting',
		'privacy',
		'room-rights',
		'rooms',
	],
	stored: { groupList, groupsOfUser },
	routes: {
		listGroups,
		createGroup,
		updateGroup,
		deleteGroup,
		listGroupMembers,
		addGroupMember,
		removeGroupMember,
		findGroupSources,
	},
	listens: {
		answer_for_group: onFilter( 'of_is_in_group', 'Groups\\Groups::has' ),
		offer_groups_to_rooms: onFilter(
			'of_room_choices',
			'Groups\\Groups::add_to_choices'
		),
		// After the members whom the post names themselves.
		notify_mentioned_groups: onAction(
			[ 'of_thread_created', 'of_reply_created', 'of_post_recovered' ],
			'Groups\\GroupMentions::announce',
			{ priority: 20, when: 'Groups\\Groups::exist' }
		),
		notify_groups_mentioned_later: onAction(
			'of_post_edited',
			'Groups\\GroupMentions::edited',
			{ priority: 20, when: 'Groups\\Groups::exist' }
		),
		export_groups: onFilter(
			'of_exported_profile',
			'Groups\\AddedMembers::add_to_export'
		),
		leave_groups: onAction(
			'of_forgetting_member',
			'Groups\\AddedMembers::forget'
		),
	},
	fires: {
		of_group_sources: filter(
			'Filters what the owner can fill a group with, such as a plan or a course.',
			{
				sources:
					'Names by key. Start each key with your plugin’s slug.',
				search: 'What the owner has typed. Return the few that match.',
			}
		),
		of_group_source_includes: filter(
			'Filters whether a source has a user. It runs on each forum page for the sources that rooms need, so answer from user meta.',
			{ includes: '', source: 'Its key.', user_id: '' }
		),
		of_group_source_members: filter(
			'Filters whom a mention of a group reaches through a source. Each is checked again.',
			{
				user_ids: '',
				source: 'Its key.',
				limit: 'No more than this many are needed.',
			}
		),
	},
	privacyPolicy: 'We store which forum groups you were added to.',
} );
