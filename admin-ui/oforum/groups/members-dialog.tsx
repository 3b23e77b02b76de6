import { Button, Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { Loaded } from '#kit';
import { change, usePage } from '../api';
import { Picked } from '../pickers/picker';
import { userChoice, UserSearch } from '../pickers/user-search';
import type { Group } from './group-dialog';

/** Those who were added by hand. Each change is saved at once. */
export function MembersDialog( {
	group: { id, name },
	onClose,
}: {
	group: Group;
	onClose: () => void;
} ) {
	const [ page, setPage ] = useState( 1 );
	const [ error, setError ] = useState< string >();
	const query = usePage( 'listGroupMembers', { id, page, per_page: 50 } );

	const save = (
		route: 'addGroupMember' | 'removeGroupMember',
		userId: number
	) =>
		change( route, { id, user_id: userId } ).then(
			() => setError( undefined ),
			( failure: Error ) => setError( failure.message )
		);

	return (
		<Modal
			className="kit-dialog"
			title={ name }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<div className="kit-form">
				<UserSearch
					label={ __( 'Add a user', 'oforum' ) }
					help={ __(
						'By name, login or email address. Each change is saved at once.',
						'oforum'
					) }
					error={ error }
					onPick={ ( { key } ) => save( 'addGroupMember', key ) }
				/>
				<Loaded query={ query }>
					{ ( { items, pages } ) => (
						<>
							<Picked
								choices={ items.map( userChoice ) }
								onRemove={ ( key ) =>
									save( 'removeGroupMember', key )
								}
							/>
							{ ! items.length && page === 1 && (
								<p>
									{ __(
										'Nobody has been added by hand.',
										'oforum'
									) }
								</p>
							) }
							<div className="kit-actions">
								{ page > 1 && (
									<Button
										variant="tertiary"
										onClick={ () => setPage( page - 1 ) }
									>
										{ __( 'Previous', 'oforum' ) }
									</Button>
								) }
								{ page < pages && (
									<Button
										variant="tertiary"
										onClick={ () => setPage( page + 1 ) }
									>
										{ __( 'Next', 'oforum' ) }
									</Button>
								) }
								<Button variant="primary" onClick={ onClose }>
									{ __( 'Done', 'oforum' ) }
								</Button>
							</div>
						</>
					) }
				</Loaded>
			</div>
		</Modal>
	);
}
