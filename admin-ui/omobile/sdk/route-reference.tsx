import { SearchControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { Badge, Card, Loaded, type Tone } from '#kit';
import { useRoute } from '../api';
import { API_URL } from '../parts/api-url';
import { CodeBlock } from '../parts/code-block';
import { routesIn, type FieldDoc, type RouteDoc } from './open-api';

const TONES: Record< string, Tone > = {
	GET: 'info',
	POST: 'success',
	PUT: 'warning',
	DELETE: 'error',
};

function Fields( {
	title,
	fields,
	asks,
}: {
	title: string;
	fields: FieldDoc[];
	asks?: true;
} ) {
	return (
		fields.length > 0 && (
			<table className="om-facts">
				<caption>{ title }</caption>
				<tbody>
					{ fields.map( ( { name, type, required, description } ) => (
						<tr key={ name }>
							<th scope="row">
								<code dir="ltr">{ name }</code>{ ' ' }
								{ asks &&
									required &&
									__( 'required', 'omobile' ) }
							</th>
							<td>
								<bdi>{ type }</bdi>
								{ description && (
									<div className="kit-muted">
										{ description }
									</div>
								) }
							</td>
						</tr>
					) ) }
				</tbody>
			</table>
		)
	);
}

function Route( { route }: { route: RouteDoc } ) {
	const [ open, setOpen ] = useState( false );

	return (
		<details
			className="om-route"
			onToggle={ ( event ) => setOpen( event.currentTarget.open ) }
		>
			<summary>
				<span>
					<Badge tone={ TONES[ route.method ] }>
						{ route.method }
					</Badge>
				</span>
				<b dir="ltr">{ route.path }</b>
				<span className="kit-muted">{ route.summary }</span>
			</summary>
			{ open && (
				<div className="om-route__body">
					<p className="om-prose">
						<code>{ route.id }</code> { route.access }
					</p>
					<Fields
						title={ __( 'Request', 'omobile' ) }
						fields={ route.input }
						asks
					/>
					<Fields
						title={ __( 'Reply', 'omobile' ) }
						fields={ route.output }
					/>
				</div>
			) }
		</details>
	);
}

function Group( { title, routes }: { title: string; routes: RouteDoc[] } ) {
	return (
		<Card title={ title }>
			<div>
				{ routes.map( ( route ) => (
					<Route key={ route.id } route={ route } />
				) ) }
				{ ! routes.length && (
					<span className="kit-muted">
						{ __( 'Nothing matches.', 'omobile' ) }
					</span>
				) }
			</div>
		</Card>
	);
}

export function RouteReference() {
	const [ search, setSearch ] = useState( '' );
	const words = search.toLowerCase().split( /\s+/ );
	const matches = ( { id, method, path, summary }: RouteDoc ) =>
		words.every( ( word ) =>
			`${ id } ${ method } ${ path } ${ summary }`
				.toLowerCase()
				.includes( word )
		);
	const isAdmin = ( { path }: RouteDoc ) => path.startsWith( '/admin/' );

	return (
		<Loaded query={ useRoute( 'getOpenApi' ) }>
			{ ( document ) => {
				const routes = routesIn( document ).filter( matches );

				return (
					<>
						<CodeBlock
							name={ __( 'API address', 'omobile' ) }
							code={ API_URL }
						/>
						<SearchControl
							label={ __( 'Search routes', 'omobile' ) }
							value={ search }
							onChange={ setSearch }
						/>
						<Group
							title={ __( 'For apps', 'omobile' ) }
							routes={ routes.filter(
								( route ) => ! isAdmin( route )
							) }
						/>
						<Group
							title={ __( 'For admins and servers', 'omobile' ) }
							routes={ routes.filter( isAdmin ) }
						/>
					</>
				);
			} }
		</Loaded>
	);
}
