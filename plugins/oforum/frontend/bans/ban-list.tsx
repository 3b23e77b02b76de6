import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, Time, useForm, usePage } from '../kit';
import { Dialog, DialogForm } from '../parts/dialog';
import { SelectField, TextField } from '../parts/fields';
import { Name } from '../parts/people';
import { Empty, Loaded, Pager } from '../parts/states';
import { useConsole } from '../moderation/context';
import { durations, endOf } from '../moderation/durations';

function BanDialog( { onClose }: { onClose: () => void } ) {
	const { tell } = useConsole();
	const form = useForm(
		{ ip_address: '', reason: '', expires_at: 'never' },
		async ( values ) => {
			await change( 'banAddress', {
				...values,
				expires_at: endOf( values.expires_at ),
			} );
			tell( { message: __( 'Address banned.', 'oforum' ) } );
		}
	);

	return (
		<Dialog title={ __( 'Ban an address', 'oforum' ) } onClose={ onClose }>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Ban', 'oforum' ) }
				destructive
				onClose={ onClose }
			>
				<TextField
					label={ __( 'IP address or range', 'oforum' ) }
					help={ __(
						'Such as 203.0.113.7, 203.0.113.0/24 or 2001:db8::/48.',
						'oforum'
					) }
					dir="ltr"
					{ ...form.field( 'ip_address' ) }
				/>
				<SelectField< string >
					label={ __( 'How long', 'oforum' ) }
					options={ {
						never: __( 'Until it is lifted', 'oforum' ),
						...durations(),
					} }
					{ ...form.field( 'expires_at' ) }
				/>
				<TextField
					label={ __( 'Reason', 'oforum' ) }
					{ ...form.field( 'reason' ) }
				/>
			</DialogForm>
		</Dialog>
	);
}

export function BanList() {
	const [ page, setPage ] = useState( 1 );
	const [ adding, setAdding ] = useState( false );
	const { report } = useConsole();

	return (
		<>
			<div className="of-actions">
				<button
					type="button"
					className="of-button"
					onClick={ () => setAdding( true ) }
				>
					{ __( 'Ban an address…', 'oforum' ) }
				</button>
			</div>
			<Loaded query={ usePage( 'listBans', { page } ) }>
				{ ( { items, pages } ) => (
					<div className="of-card">
						{ ! items.length && (
							<Empty>
								{ __(
									'No address is banned. A banned address can read, but not write.',
									'oforum'
								) }
							</Empty>
						) }
						<ul className="of-lines">
							{ items.map( ( ban ) => (
								<li key={ ban.id }>
									<div className="of-lines__text">
										<span className="of-name">
											<bdi>{ ban.ip_address }</bdi>
										</span>
										<p className="of-meta">
											{ ban.reason && (
												<bdi>{ ban.reason }</bdi>
											) }
											{ ban.banned_by && (
												<Name
													member={ ban.banned_by }
												/>
											) }
											<Time value={ ban.created_at } />
											{ ban.expires_at && (
												<span className="of-badge">
													{ __( 'Ends', 'oforum' ) }{ ' ' }
													<Time
														value={ ban.expires_at }
													/>
												</span>
											) }
										</p>
									</div>
									<button
										type="button"
										className="of-button"
										onClick={ () =>
											report(
												change( 'unbanAddress', {
													id: ban.id,
												} ).then( () => null ),
												__( 'Ban lifted.', 'oforum' )
											)
										}
									>
										{ __( 'Lift ban', 'oforum' ) }
									</button>
								</li>
							) ) }
						</ul>
						<Pager
							page={ page }
							pages={ pages }
							onChange={ setPage }
						/>
					</div>
				) }
			</Loaded>
			{ adding && <BanDialog onClose={ () => setAdding( false ) } /> }
		</>
	);
}
