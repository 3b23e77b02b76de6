import { useQuery } from '@tanstack/react-query';
import { __, sprintf } from '@wordpress/i18n';
import { useState } from 'react';
import { call, type Thread } from '../api';
import { change, useForm, useSettled } from '../kit';
import { Dialog, DialogForm } from '../parts/dialog';
import { TextField } from '../parts/fields';
import { Loaded } from '../parts/states';
import type { ReshapeProps } from './move-dialog';

/** By a pasted link of this site, or else by words of a title. */
async function findThreads( typed: string ): Promise< Thread[] > {
	if ( ! typed.startsWith( `${ window.location.origin }/` ) ) {
		return call( 'similarThreads', { title: typed.slice( 0, 200 ) } );
	}
	const id = /data-of-thread="(\d+)"/.exec(
		await ( await fetch( typed ) ).text()
	)?.[ 1 ];

	return id ? [ await call( 'getThread', { id: Number( id ) } ) ] : [];
}

export function MergeDialog( { thread, onDone, onClose }: ReshapeProps ) {
	const [ typed, setTyped ] = useState( thread.title );
	const words = useSettled( typed.trim() );
	const query = useQuery( {
		queryKey: [ 'findThreads', words ],
		queryFn: () => findThreads( words ),
	} );
	const others = query.data?.filter( ( { id } ) => id !== thread.id ) ?? [];

	const form = useForm( { into: 0 }, async ( { into } ) => {
		if ( ! others.some( ( { id } ) => id === into ) ) {
			throw new Error(
				__( 'Pick the thread to merge this one into.', 'oforum' )
			);
		}
		onDone( await change( 'mergeThread', { id: thread.id, into } ) );
	} );

	return (
		<Dialog
			title={ __( 'Merge into another thread', 'oforum' ) }
			onClose={ onClose }
		>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Merge', 'oforum' ) }
				onClose={ onClose }
			>
				<TextField
					label={ __( 'Its title or link', 'oforum' ) }
					help={ __(
						'All posts here become its replies, for whoever can see its room. Old links lead there.',
						'oforum'
					) }
					value={ typed }
					onChange={ setTyped }
				/>
				<Loaded query={ query }>
					{ () => (
						<div className="of-choices">
							{ ! others.length && (
								<p className="of-meta">
									{ __(
										'No other thread matches.',
										'oforum'
									) }
								</p>
							) }
							{ others.map( ( other ) => (
								<label
									key={ other.id }
									htmlFor={ `of-into-${ other.id }` }
								>
									<input
										id={ `of-into-${ other.id }` }
										type="radio"
										name="into"
										checked={
											form.values.into === other.id
										}
										onChange={ () =>
											form.set( { into: other.id } )
										}
									/>
									<span>
										{ other.title }
										<span className="of-meta">
											{ sprintf(
												/* translators: 1: a room, 2: a member. */
												__(
													'In %1$s, by %2$s',
													'oforum'
												),
												other.room?.name ?? '',
												other.author.name
											) }
										</span>
									</span>
								</label>
							) ) }
						</div>
					) }
				</Loaded>
			</DialogForm>
		</Dialog>
	);
}
