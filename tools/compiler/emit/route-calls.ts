/** For a handler that takes the input's fields one by one: a generated method that hands them over. */
import { declared, z, type Plugin, type Route } from '#contract';
import type { PhpMethod, PhpMethods, PhpParameter } from '../handlers';
import { toJsonSchema } from '../json-schema';
import { phpClass } from './php';
import { capitalised } from './shapes';

type NamedRoute = Route & { id: string };

/** The router passes these itself. */
const ROUTER_ARGUMENTS = [ 'input', 'request' ];

const returnsItemsAndTotal = ( route: Route, method: PhpMethod ): boolean =>
	!! route.paged && method.returns === 'array';

const needsCall = ( route: Route, method: PhpMethod ): boolean =>
	returnsItemsAndTotal( route, method ) ||
	method.parameters.some(
		( { name }, index ) => name !== ROUTER_ARGUMENTS[ index ]
	);

/** The PHP expression for a parameter; undefined if the route has nothing of that name. */
export function argumentFor(
	contract: Plugin,
	route: Route,
	{ name }: PhpParameter
): string | undefined {
	const { properties = {}, required = [] } = toJsonSchema(
		route.input ?? z.object( {} ),
		'output'
	);
	const provider = contract.handlerArguments?.[ name ];

	if ( ROUTER_ARGUMENTS.includes( name ) ) {
		return `$${ name }`;
	}
	// Before the fields, so that no caller can send one of these.
	if ( provider ) {
		return `\\${ contract.name }\\${ provider }()`;
	}
	if ( properties[ name ] ) {
		return `$input['${ name }']${ required.includes( name ) ? '' : ' ?? null' }`;
	}

	return undefined;
}

function methodOf( contract: Plugin, route: NamedRoute, method: PhpMethod ) {
	const [ className, name ] = route.handler.split( '::' );
	const fullName = `\\${ contract.name }\\${ className }`;
	const args = method.parameters.flatMap( ( parameter ) => {
		const value = argumentFor( contract, route, parameter );

		return value ? [ `${ parameter.name }: ${ value }` ] : [];
	} );
	const target = method.isStatic
		? `${ fullName }::`
		: `Services::get( ${ fullName }::class )->`;
	const call = `${ target }${ name }(${ args.length ? ` ${ args.join( ', ' ) } ` : '' })`;

	const type = capitalised( route.id );
	const isPage = returnsItemsAndTotal( route, method );
	const isReply = isPage || method.returns === 'Reply';
	const output = isReply ? `Reply<${ type }Output>` : `${ type }Output`;
	let body = route.output ? `return ${ call };` : `${ call };`;
	if ( isPage ) {
		body = `list( $items, $total ) = ${ call };

		return Reply::page( $items, $total, $input['per_page'] );`;
	}
	// Commands and AJAX calls have no request to give.
	const request = args.includes( 'request: $request' )
		? ', \\WP_REST_Request $request'
		: '';
	const returned = isReply ? 'Reply' : 'mixed';

	return `/**
	 * @param ${ route.input ? `${ type }Input` : 'array{}' } $input
	 * @return ${ route.output ? output : 'void' }
	 */
	public function ${ route.id }( array $input${ request } ): ${ route.output ? returned : 'void' } {
		${ body }
	}`;
}

export interface RouteCalls {
	/** A class for each feature that needs one, by path below `generated/`. */
	files: Record< string, string >;
	/** What the router calls in place of the declared handler, by route. */
	handlers: Map< string, string >;
}

export function routeCalls(
	contract: Plugin,
	methods: PhpMethods
): RouteCalls {
	const calls: RouteCalls = { files: {}, handlers: new Map() };

	for ( const owner of declared( contract, 'feature' ) ) {
		const name = `${ capitalised( owner.id.replace( /Feature$/, '' ) ) }Calls`;
		const routes = Object.entries( owner.routes ?? {} )
			.map( ( [ id, route ] ) => ( { ...route, id } ) )
			.filter( ( route ) =>
				needsCall( route, methods.get( route.handler )! )
			);
		if ( ! routes.length ) {
			continue;
		}

		const types = routes.flatMap( ( { id, input, output } ) => [
			...( input ? [ `${ capitalised( id ) }Input` ] : [] ),
			...( output ? [ `${ capitalised( id ) }Output` ] : [] ),
		] );
		calls.files[ `Routes/${ name }.php` ] = phpClass( {
			plugin: contract.name,
			name: `Routes\\${ name }`,
			doc: [
				'@internal',
				...types.map(
					( type ) =>
						`@phpstan-import-type ${ type } from \\${ contract.name }\\Runtime\\Shapes`
				),
			],
			members: routes.map( ( route ) =>
				methodOf( contract, route, methods.get( route.handler )! )
			),
		} );
		for ( const { id } of routes ) {
			calls.handlers.set( id, `Routes\\${ name }::${ id }` );
		}
	}

	return calls;
}
