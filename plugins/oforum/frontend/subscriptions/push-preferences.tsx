import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, useRoute, type Output } from '../kit';
import { attempt } from '../overlay/menu';
import { toast } from '../overlay/toast';
import { CheckField } from '../parts/fields';
import { Loaded } from '../parts/states';

type Choices = Output< 'getPushPreferences' >;

const labels = (): [ keyof Choices, string ][] => [
	[ 'new_reply', __( 'Replies in threads that you follow', 'oforum' ) ],
	[ 'new_thread', __( 'New threads in rooms that you follow', 'oforum' ) ],
	[ 'mention', __( 'Mentions of you', 'oforum' ) ],
	[ 'solution_accepted', __( 'Your answer is accepted', 'oforum' ) ],
	[ 'moderation_notice', __( 'Notices from moderators', 'oforum' ) ],
];

export function PushPreferences() {
	// A box follows the click at once, and goes back if saving fails.
	const [ saving, setSaving ] = useState< Partial< Choices > >( {} );
	const set = ( type: keyof Choices, wanted: boolean ) => {
		setSaving( ( others ) => ( { ...others, [ type ]: wanted } ) );
		attempt( async () => {
			try {
				await change( 'savePushPreferences', { [ type ]: wanted } );
				toast( __( 'Saved.', 'oforum' ) );
			} catch ( error ) {
				setSaving( ( others ) => ( {
					...others,
					[ type ]: undefined,
				} ) );
				throw error;
			}
		} );
	};

	return (
		<Loaded query={ useRoute( 'getPushPreferences' ) }>
			{ ( saved ) => (
				<div className="of-card">
					<fieldset className="of-switches">
						<legend>
							{ __( 'Push notifications in the app', 'oforum' ) }
						</legend>
						{ labels().map( ( [ type, label ] ) => (
							<CheckField
								key={ type }
								label={ label }
								value={ saving[ type ] ?? saved[ type ] }
								onChange={ ( wanted ) => set( type, wanted ) }
							/>
						) ) }
					</fieldset>
				</div>
			) }
		</Loaded>
	);
}
