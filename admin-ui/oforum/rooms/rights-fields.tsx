import { __ } from '@wordpress/i18n';
import { FieldRow, SelectField, ToggleField, type FormState } from '#kit';
import { useRoute, type Room } from '../api';
import { ListPicker, Picked } from '../pickers/picker';
import { userChoice, UserSearch } from '../pickers/user-search';

export const rightsOf = ( room?: Partial< Room > ) => ( {
	visibility: room?.visibility ?? 'public',
	chosen_to_see: room?.chosen_to_see ?? [],
	who_can_start: room?.who_can_start ?? 'everyone',
	chosen_to_start: room?.chosen_to_start ?? [],
	who_can_reply: room?.who_can_reply ?? 'everyone',
	chosen_to_reply: room?.chosen_to_reply ?? [],
	moderator_ids: room?.moderator_ids ?? [],
	private_threads: room?.private_threads ?? false,
} );

export type Rights = ReturnType< typeof rightsOf >;

type Form = Pick< FormState< Rights >, 'values' | 'field' >;

const writers = (): { value: Room[ 'who_can_start' ]; label: string }[] => [
	{ value: 'everyone', label: __( 'Every member who sees it', 'oforum' ) },
	{ value: 'chosen', label: __( 'Chosen roles and groups', 'oforum' ) },
	{ value: 'moderators', label: __( 'Moderators', 'oforum' ) },
	{ value: 'nobody', label: __( 'Nobody', 'oforum' ) },
];

function Moderators( { form }: { form: Form } ) {
	const { value: ids, onChange, error } = form.field( 'moderator_ids' );
	const users = useRoute(
		'findUsers',
		{ ids },
		{ enabled: ids.length > 0 }
	).data?.map( userChoice );

	return (
		<UserSearch
			label={ __( 'Its own moderators', 'oforum' ) }
			help={ __(
				'They see and moderate this room, but cannot warn or ban anyone.',
				'oforum'
			) }
			error={ error }
			onPick={ ( { key } ) =>
				onChange( [ ...new Set( [ ...ids, key ] ) ] )
			}
		>
			<Picked
				choices={ ids.map(
					( id ) =>
						users?.find( ( { key } ) => key === id ) ?? {
							key: id,
							name: `#${ id }`,
						}
				) }
				onRemove={ ( removed ) =>
					onChange( ids.filter( ( id ) => id !== removed ) )
				}
			/>
		</UserSearch>
	);
}

/** Who sees, writes in and moderates a room. */
export function RightsFields( { form, room }: { form: Form; room?: Room } ) {
	const choices = useRoute( 'listRoomChoices' ).data;
	const { values } = form;

	return (
		<>
			<SelectField< Room[ 'visibility' ] >
				label={ __( 'Who can see it', 'oforum' ) }
				{ ...form.field( 'visibility' ) }
				options={ [
					{ value: 'public', label: __( 'Everyone', 'oforum' ) },
					{ value: 'members', label: __( 'Members', 'oforum' ) },
					{
						value: 'role',
						label: __( 'Chosen roles and groups', 'oforum' ),
					},
				] }
			/>
			{ values.visibility === 'role' && (
				<ListPicker
					label={ __( 'Roles and groups that see it', 'oforum' ) }
					choices={ choices }
					{ ...form.field( 'chosen_to_see' ) }
				/>
			) }
			<FieldRow>
				<SelectField
					label={ __( 'Who can start threads', 'oforum' ) }
					options={ writers() }
					{ ...form.field( 'who_can_start' ) }
				/>
				<SelectField
					label={ __( 'Who can reply', 'oforum' ) }
					options={ writers() }
					{ ...form.field( 'who_can_reply' ) }
				/>
			</FieldRow>
			{ values.who_can_start === 'chosen' && (
				<ListPicker
					label={ __(
						'Roles and groups that start threads',
						'oforum'
					) }
					choices={ choices }
					{ ...form.field( 'chosen_to_start' ) }
				/>
			) }
			{ values.who_can_reply === 'chosen' && (
				<ListPicker
					label={ __( 'Roles and groups that reply', 'oforum' ) }
					choices={ choices }
					{ ...form.field( 'chosen_to_reply' ) }
				/>
			) }
			<Moderators form={ form } />
			<ToggleField
				label={ __( 'Private threads', 'oforum' ) }
				help={ __(
					'Makes it a support desk: only its author and the moderators see a thread.',
					'oforum'
				) }
				{ ...form.field( 'private_threads' ) }
			/>
			{ room?.private_threads && ! values.private_threads && (
				<p className="kit-alert" role="alert">
					{ __(
						'Saving shows every thread that was written here in private to all who see the room.',
						'oforum'
					) }
				</p>
			) }
		</>
	);
}
