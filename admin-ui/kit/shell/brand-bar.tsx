import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { boot } from '../boot';
import type { App } from './types';

const outline = ( path: string ) => (
	<svg
		viewBox="0 0 24 24"
		width="20"
		height="20"
		className="kit-outline-icon"
		aria-hidden
	>
		<path d={ path } />
	</svg>
);
const MOON = outline( 'M19.5 14.5A8 8 0 0 1 9.5 4.5a8 8 0 1 0 10 10Z' );
const SUN = outline(
	'M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8Zm0-5v2m0 14v2M3 12h2m14 0h2M5.6 5.6 7 7m10 10 1.4 1.4M5.6 18.4 7 17M17 7l1.4-1.4'
);

export function BrandBar( {
	app,
	dark,
	onToggle,
}: {
	app: App;
	dark: boolean;
	onToggle: () => void;
} ) {
	return (
		<div className="kit-brand">
			<span className="kit-brand__logo">{ app.logo }</span>
			<h1 className="kit-brand__name">{ app.name }</h1>
			<span className="kit-brand__version" dir="ltr">
				v{ boot.version }
			</span>
			<Button
				className="kit-brand__theme"
				icon={ dark ? SUN : MOON }
				label={
					dark
						? __( 'Switch to the light theme', 'plugin-slug' )
						: __( 'Switch to the dark theme', 'plugin-slug' )
				}
				onClick={ onToggle }
			/>
		</div>
	);
}
