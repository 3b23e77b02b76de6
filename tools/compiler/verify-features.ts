/** Holds each feature's declaration to the other features', and to the PHP that it names. */
import { declared, membersOf, type Mirror, type Plugin } from '#contract';
import { commandsOf, requiredFields } from './emit/commands';
import { listenersOf } from './emit/listeners';
import type { FiredHook, PhpMethods } from './handlers';

function* ownershipFaults( contract: Plugin ): Generator< string > {
	const features = declared( contract, 'feature' );

	for ( const [ id, value ] of Object.entries( contract.declarations ) ) {
		const { kind } = Object( value );
		if ( ! kind || kind === 'feature' ) {
			continue;
		}
		const owners = features.filter(
			( owner ) => membersOf( owner )[ id ] === value
		);
		if ( owners.length !== 1 ) {
			yield `The ${ kind } ${ id } must be listed in one feature, not in ${ owners.length }.`;
		}
	}
}

function* listenerFaults(
	contract: Plugin,
	methods: PhpMethods
): Generator< string > {
	const names = [ 'register' ];

	for ( const listener of listenersOf( contract ) ) {
		const { name, handler, when: condition } = listener;
		if ( names.includes( name ) || ! /^[a-z][a-z0-9_]*$/.test( name ) ) {
			yield `The listener ${ name } needs a name of its own, in snake_case.`;
		}
		names.push( name );
		if ( ! methods.has( handler ) ) {
			yield `${ name } names ${ handler }, which is not a public method in src/.`;
		}
		if ( condition && ! methods.get( condition )?.isStatic ) {
			yield `${ name } asks ${ condition }, which is not a public static method in src/.`;
		}
	}
}

function* mirrorFaults( word: string, command: Mirror ): Generator< string > {
	const { route, args, flags, fixed } = command;
	const given = Object.keys( { ...args, ...flags, ...fixed } );

	for ( const field of given ) {
		if ( ! route.input?.shape[ field ] ) {
			yield `The command ${ word } gives ${ field }, which its route does not take.`;
		}
	}
	// A method that the command runs can supply fields of its own.
	for ( const field of command.run ? [] : requiredFields( route ) ) {
		if ( ! given.includes( field ) ) {
			yield `The command ${ word } must give ${ field }, which its route needs. Name it in args, flags or fixed.`;
		}
	}
}

function* commandFaults(
	contract: Plugin,
	methods: PhpMethods
): Generator< string > {
	const commands = commandsOf( contract );

	for ( const [ word, handler ] of commands ) {
		const isWritten = ( method: string ) =>
			method === handler || method.startsWith( `${ handler }::` );

		if ( typeof handler !== 'string' ) {
			yield* mirrorFaults( word, handler );
			if ( ! handler.prints && ! methods.has( handler.run ?? '' ) ) {
				yield `The command ${ word } needs prints, or a public method in src/ to run.`;
			}
		} else if ( ! [ ...methods.keys() ].some( isWritten ) ) {
			yield `The command ${ word } names ${ handler }, which is not in src/.`;
		}
		if ( commands.filter( ( [ other ] ) => other === word ).length > 1 ) {
			yield `The command ${ word } is declared twice.`;
		}
	}
}

function* hookFaults(
	contract: Plugin,
	fired: FiredHook[]
): Generator< string > {
	for ( const { fires = {} } of declared( contract, 'feature' ) ) {
		for ( const [ name, { type, args } ] of Object.entries( fires ) ) {
			const count = Object.keys( args ).length;
			const calls = fired.filter( ( call ) => call.name === name );
			if ( ! calls.length ) {
				yield `The ${ type } ${ name } is declared, but src/ does not fire it.`;
			} else if (
				calls.some(
					( call ) => call.type !== type || call.args !== count
				)
			) {
				yield `${ name } is declared as ${ type } with ${ count } arguments, but src/ fires it otherwise.`;
			}
		}
	}
}

export const featureFaults = (
	contract: Plugin,
	methods: PhpMethods,
	fired: FiredHook[]
): string[] => [
	...ownershipFaults( contract ),
	...listenerFaults( contract, methods ),
	...commandFaults( contract, methods ),
	...hookFaults( contract, fired ),
];
