import { __ } from '@wordpress/i18n';
import { useEffect, useState } from 'react';
import type { Api } from '#oforum';
import { call } from '../api';
import { moderates } from '../reach';
import { threadTypes } from '../thread-types';
import type { Draft } from './task';

interface Props {
	draft: Draft;
	change: ( changes: Partial< Draft > ) => void;
	picksRoom: boolean;
	onError: ( error: unknown ) => void;
}

export function ThreadFields( { draft, change, picksRoom, onError }: Props ) {
	const [ rooms, setRooms ] = useState< Api[ 'listRooms' ][ 'output' ] >(
		[]
	);
	useEffect( () => {
		if ( picksRoom ) {
			call( 'listRooms' ).then( setRooms, onError );
		}
	}, [ picksRoom, onError ] );

	const types = threadTypes().filter(
		( { value } ) =>
			value !== 'announcement' ||
			value === draft.type ||
			moderates( draft.roomId )
	);

	return (
		<div className="of-composer__row">
			<input
				className="of-input of-composer__title"
				type="text"
				name="title"
				dir="auto"
				autoComplete="off"
				aria-label={ __( 'Title', 'oforum' ) }
				placeholder={ __( 'Title', 'oforum' ) }
				value={ draft.title }
				onChange={ ( event ) =>
					change( { title: event.target.value } )
				}
			/>
			{ picksRoom && (
				<select
					className="of-input"
					aria-label={ __( 'Room', 'oforum' ) }
					value={ draft.roomId }
					onChange={ ( event ) =>
						change( { roomId: Number( event.target.value ) } )
					}
				>
					<option value={ 0 }>
						{ __( 'Pick a room', 'oforum' ) }
					</option>
					{ rooms.map( ( { id, name, parent_id, can_start } ) => (
						<option
							key={ id }
							value={ id }
							disabled={ ! can_start && ! moderates( id ) }
						>
							{ parent_id ? `— ${ name }` : name }
						</option>
					) ) }
				</select>
			) }
			<select
				className="of-input"
				aria-label={ __( 'Type', 'oforum' ) }
				value={ draft.type }
				onChange={ ( event ) =>
					change( { type: event.target.value as Draft[ 'type' ] } )
				}
			>
				{ types.map( ( { value, label } ) => (
					<option key={ value } value={ value }>
						{ label }
					</option>
				) ) }
			</select>
		</div>
	);
}
