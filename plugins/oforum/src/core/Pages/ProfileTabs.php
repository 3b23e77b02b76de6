<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Runtime\Manifest;
use WP_User;

/**
 * The tabs of a profile: those that features declare, and those that add-ons register.
 *
 * @internal
 */
final class ProfileTabs {
	private const SHAPE = array(
		'label'  => 'text',
		'render' => 'function',
		'for?'   => array( 'everyone', 'owner' ),
	);

	/** @return array<string, array<string, mixed>> By slug. Only an add-on's tab has a `render`. */
	public static function of( WP_User $member, Viewer $viewer ): array {
		// Not through Manifest::load(), which would keep the labels in one language.
		$own    = require Manifest::path( 'generated/profile-tabs.php' );
		$filter = static fn(): mixed => apply_filters( 'of_profile_tabs', $own, $member );

		return array_filter(
			AddOns::entries( 'of_profile_tabs', $filter, $own, self::SHAPE ),
			static fn( array $tab ): bool => 'owner' !== ( $tab['for'] ?? null ) || $viewer->id === $member->ID
		);
	}
}
