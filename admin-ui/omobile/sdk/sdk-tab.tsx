import { __ } from '@wordpress/i18n';
import { Screen, TabLink, useUrlParam } from '#kit';
import { ActionButton } from '../parts/action-button';
import { downloadOpenApi } from './download';
import { ExpoStart, FlutterStart, ScriptStart } from './quick-starts';
import { RouteReference } from './route-reference';
import './sdk.css';

const VIEWS = [
	{ id: 'expo', label: 'Expo', Body: ExpoStart },
	{ id: 'flutter', label: 'Flutter', Body: FlutterStart },
	{ id: 'script', label: __( 'Node and web', 'omobile' ), Body: ScriptStart },
	{ id: 'routes', label: __( 'Routes', 'omobile' ), Body: RouteReference },
];

export default function SdkTab() {
	const [ wanted ] = useUrlParam( 'view' );
	const view = VIEWS.find( ( { id } ) => id === wanted ) ?? VIEWS[ 0 ]!;

	return (
		<Screen
			title={ __( 'SDK Docs', 'omobile' ) }
			description={ __(
				'Code to paste into your app, with this site’s address filled in.',
				'omobile'
			) }
			actions={
				<ActionButton variant="secondary" action={ downloadOpenApi }>
					{ __( 'Download OpenAPI', 'omobile' ) }
				</ActionButton>
			}
		>
			<nav
				className="om-views"
				aria-label={ __( 'SDK Docs', 'omobile' ) }
			>
				{ VIEWS.map( ( { id, label } ) => (
					<TabLink
						key={ id }
						tab="sdk"
						params={ { view: id } }
						aria-current={ id === view.id || undefined }
					>
						{ label }
					</TabLink>
				) ) }
			</nav>
			<view.Body />
		</Screen>
	);
}
