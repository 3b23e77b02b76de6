import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { change, useForm } from '../kit';
import { textIn } from '../page/emoji';
import { Dialog, DialogForm } from '../parts/dialog';
import { CheckField, TextField } from '../parts/fields';
import type { ReshapeProps } from './move-dialog';
import { RoomField } from './room-field';

/** This reply, and those after it on the page. */
function repliesFrom( first: number ) {
	const replies = [
		...document.querySelectorAll< HTMLElement >( '.of-post[id^="reply-"]' ),
	].map( ( post ) => ( {
		id: Number( post.dataset.ofPost ),
		author: textIn( post, '.of-name' ),
		excerpt: [ ...textIn( post, '.of-prose' ) ].slice( 0, 90 ).join( '' ),
	} ) );
	const at = replies.findIndex( ( { id } ) => id === first );

	return at < 0 ? [] : replies.slice( at );
}

export function SplitDialog( {
	thread,
	replyId,
	onDone,
	onClose,
}: ReshapeProps & { replyId: number } ) {
	const [ replies ] = useState( () => repliesFrom( replyId ) );
	const form = useForm(
		{
			title: '',
			room_id: thread.room_id,
			and_later: true,
			reply_ids: [ replyId ],
		},
		async ( values ) =>
			onDone(
				await change( 'splitThread', { id: thread.id, ...values } )
			)
	);
	const { and_later: andLater, reply_ids: picked } = form.values;

	return (
		<Dialog
			title={ __( 'Split into a new thread', 'oforum' ) }
			onClose={ onClose }
		>
			<DialogForm
				form={ form }
				submitLabel={ __( 'Split', 'oforum' ) }
				onClose={ onClose }
			>
				<TextField
					label={ __( 'Title', 'oforum' ) }
					{ ...form.field( 'title' ) }
				/>
				<RoomField { ...form.field( 'room_id' ) } />
				<CheckField
					label={ __( 'Take all later replies along', 'oforum' ) }
					help={ __(
						'This reply opens the new thread. Old links lead there.',
						'oforum'
					) }
					{ ...form.field( 'and_later' ) }
				/>
				{ ! andLater && (
					<div className="of-choices">
						{ replies.map( ( { id, author, excerpt } ) => (
							<label key={ id } htmlFor={ `of-split-${ id }` }>
								<input
									id={ `of-split-${ id }` }
									type="checkbox"
									disabled={ id === replyId }
									checked={ picked.includes( id ) }
									onChange={ ( { target } ) =>
										form.set( {
											reply_ids: target.checked
												? [ ...picked, id ]
												: picked.filter(
														( other ) =>
															other !== id
													),
										} )
									}
								/>
								<bdi>
									<b>{ author }</b> { excerpt }
								</bdi>
							</label>
						) ) }
					</div>
				) }
			</DialogForm>
		</Dialog>
	);
}
