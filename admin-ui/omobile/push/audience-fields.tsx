import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import { SelectField, TextField, ToggleField, type Field } from '#kit';
import { useRoute } from '../api';
import type { AudienceKind, Draft } from './draft';
import { RecipientPicker } from './recipient-picker';

function Users( {
	value: users,
	onChange,
	error,
}: Field< Draft[ 'user_ids' ] > ) {
	const without = ( id: number ) =>
		users.filter( ( user ) => user.id !== id );

	return (
		<>
			<RecipientPicker
				of="users"
				label={ __( 'Add a user', 'omobile' ) }
				error={ error }
				onPick={ ( recipient ) =>
					recipient &&
					onChange( [
						...without( recipient.user_id ),
						{ id: recipient.user_id, name: recipient.user_name },
					] )
				}
			/>
			{ users.length > 0 && (
				<div className="kit-actions">
					{ users.map( ( { id, name } ) => (
						<Button
							key={ id }
							variant="secondary"
							size="compact"
							icon={ closeSmall }
							iconPosition="right"
							aria-label={ sprintf(
								/* translators: %s: a user's name. */
								__( 'Remove %s', 'omobile' ),
								name
							) }
							onClick={ () => onChange( without( id ) ) }
						>
							{ name }
						</Button>
					) ) }
				</div>
			) }
		</>
	);
}

type Props = {
	[
		Name in
			| 'audience'
			| 'segment_id'
			| 'user_ids'
			| 'install_id'
			| 'later'
			| 'scheduled_at'
	]: Field< Draft[ Name ] >;
};

export function AudienceFields( fields: Props ) {
	const audience = fields.audience.value;
	const segments = useRoute( 'listSegments' ).data ?? [];

	return (
		<>
			<SelectField< AudienceKind >
				{ ...fields.audience }
				onChange={ ( kind ) => {
					fields.audience.onChange( kind );
					fields.install_id.onChange( '' );
				} }
				label={ __( 'Send to', 'omobile' ) }
				options={ [
					{ value: 'everyone', label: __( 'Everyone', 'omobile' ) },
					{ value: 'segment', label: __( 'A segment', 'omobile' ) },
					{ value: 'users', label: __( 'Chosen users', 'omobile' ) },
					{ value: 'device', label: __( 'One device', 'omobile' ) },
				] }
			/>
			{ audience === 'segment' && (
				<SelectField
					{ ...fields.segment_id }
					label={ __( 'Segment', 'omobile' ) }
					help={
						segments.length
							? undefined
							: __(
									'There are none yet. Make one on the Segments tab.',
									'omobile'
								)
					}
					options={ [
						{ value: 0, label: __( 'Choose…', 'omobile' ) },
						...segments.map( ( { id, name } ) => ( {
							value: id,
							label: name,
						} ) ),
					] }
				/>
			) }
			{ audience === 'users' && <Users { ...fields.user_ids } /> }
			{ audience === 'device' && (
				<RecipientPicker
					of="devices"
					label={ __( 'Device', 'omobile' ) }
					error={ fields.install_id.error }
					onPick={ ( device ) =>
						fields.install_id.onChange( device?.install_id ?? '' )
					}
				/>
			) }
			<ToggleField
				{ ...fields.later }
				label={ __( 'Send later', 'omobile' ) }
			/>
			{ fields.later.value && (
				<TextField
					{ ...fields.scheduled_at }
					type="datetime-local"
					label={ __( 'Date and time', 'omobile' ) }
					help={ sprintf(
						/* translators: %s: a time zone. */
						__( 'In your own time zone, %s.', 'omobile' ),
						Intl.DateTimeFormat().resolvedOptions().timeZone
					) }
				/>
			) }
		</>
	);
}
