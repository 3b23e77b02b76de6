import { createContext, use } from 'react';
import type { Output } from '../kit';

export interface Outcome {
	message: string;
	failed?: boolean;
	undo?: () => void;
}

export const ConsoleContext = createContext< {
	tell: ( outcome?: Outcome ) => void;
	openMember: ( id: number ) => void;
} | null >( null );

export function useConsole() {
	const { tell, openMember } = use( ConsoleContext )!;

	return {
		tell,
		openMember,
		/** Says how a change went. Of a bulk action, it gives each reason for what failed. */
		report: (
			work: Promise< Output< 'moderatePosts' > | null >,
			message: string,
			undo?: ( done: number[] ) => void
		): Promise< void > =>
			work.then(
				( result ) => {
					const faults = new Set(
						result?.failed.map( ( fault ) => fault.message )
					);
					const done = result?.done ?? [];
					tell( {
						message: [
							...( done.length || ! faults.size
								? [ message ]
								: [] ),
							...faults,
						].join( ' ' ),
						failed: faults.size > 0,
						undo:
							undo && done.length
								? () => undo( done )
								: undefined,
					} );
				},
				( error: Error ) =>
					tell( { message: error.message, failed: true } )
			),
	};
}
