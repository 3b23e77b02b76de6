import { PLUGIN } from './tabs';

/** Marks the open tab's group in wp-admin's menu, since tabs change without a page load. The first group's entry names no group. */
export function markInSubmenu(
	group: string | undefined,
	firstGroup: string
): void {
	const links = document.querySelectorAll< HTMLAnchorElement >(
		`#toplevel_page_${ PLUGIN } .wp-submenu a`
	);

	for ( const link of links ) {
		const linked = new URLSearchParams( link.search ).get( 'group' );
		const isCurrent = ( linked ?? firstGroup ) === group;

		link.classList.toggle( 'current', isCurrent );
		link.parentElement?.classList.toggle( 'current', isCurrent );
		link.setAttribute( 'aria-current', isCurrent ? 'page' : 'false' );
	}
}
