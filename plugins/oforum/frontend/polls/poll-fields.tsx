import { __ } from '@wordpress/i18n';
import { CheckField, TextField } from '../parts/fields';
import '../parts/parts.css';

export interface PollDraft {
	question: string;
	/** One on each line. */
	options: string;
	multiple: boolean;
	closesAt?: string;
}

/** As a `datetime-local` field takes it. */
const local = ( iso: string ): string => {
	const date = new Date( iso );

	return new Date( date.getTime() - date.getTimezoneOffset() * 60_000 )
		.toISOString()
		.slice( 0, 16 );
};

export function PollFields( {
	poll,
	onChange,
}: {
	poll: PollDraft;
	onChange: ( poll: PollDraft ) => void;
} ) {
	const set = ( changes: Partial< PollDraft > ) =>
		onChange( { ...poll, ...changes } );

	return (
		<div
			className="of-fields"
			role="group"
			aria-label={ __( 'Poll', 'oforum' ) }
		>
			<div className="of-stack">
				<TextField
					label={ __( 'Poll question (optional)', 'oforum' ) }
					value={ poll.question }
					onChange={ ( question ) => set( { question } ) }
				/>
				<div className="of-field">
					<label htmlFor="of-poll-closes">
						{ __( 'Closes (optional)', 'oforum' ) }
					</label>
					<input
						id="of-poll-closes"
						className="of-input"
						type="datetime-local"
						defaultValue={ poll.closesAt && local( poll.closesAt ) }
						onChange={ ( { target } ) =>
							set( {
								closesAt:
									new Date( target.value ).toJSON() ??
									undefined,
							} )
						}
					/>
				</div>
			</div>
			<div className="of-stack">
				<TextField
					label={ __( 'Options, one on each line', 'oforum' ) }
					rows={ 3 }
					value={ poll.options }
					onChange={ ( options ) => set( { options } ) }
				/>
				<CheckField
					label={ __( 'Allow several choices', 'oforum' ) }
					value={ poll.multiple }
					onChange={ ( multiple ) => set( { multiple } ) }
				/>
			</div>
		</div>
	);
}
