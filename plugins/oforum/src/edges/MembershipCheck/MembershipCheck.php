<?php

declare( strict_types=1 );

namespace OForum\MembershipCheck;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;

/**
 * An owner who restricts the Forum page with such a plugin would believe the forum closed.
 *
 * @internal
 */
final class MembershipCheck {
	private const TEST = 'oforum_membership';

	/** There are hundreds of these plugins, and this is how they are named. */
	private const NAMES = '/member|restrict|paywall|force.?login|access.?manager|private.?(site|content)/i';

	/** The forum asks these two, and so their add-ons. */
	private const FOLLOWED = '/^(Members( [-–] .*)?$|Paid Memberships Pro)/iu';

	public function __construct( private RoomStore $rooms ) {}

	/**
	 * @param array<string, array<string, mixed>> $tests
	 * @return array<string, array<string, mixed>>
	 */
	public function add_test( array $tests ): array {
		if ( self::plugin_names() ) {
			$tests['direct'][ self::TEST ] = array(
				'label' => 'OForum',
				'test'  => array( $this, 'result' ),
			);
		}

		return $tests;
	}

	/** @return array<string, mixed> */
	public function result(): array {
		$open_to = $this->open_to();
		/* translators: %s: the names of plugins. */
		$cause  = sprintf( __( 'OForum cannot ask %s who may see the Forum page, so a restriction there does not close rooms, threads or the forum’s API.', 'oforum' ), wp_sprintf( '%l', self::plugin_names() ) );
		$remedy = __( 'To close the forum, edit each room and let only the role of your members see it. To keep out guests alone, turn off “Guests can read public rooms” in the forum’s settings. If the forum is meant to be open, there is nothing to do.', 'oforum' );
		$rooms  = esc_url( admin_url( 'admin.php?page=oforum&tab=rooms' ) );

		return array(
			'test'        => self::TEST,
			'status'      => $open_to ? 'recommended' : 'good',
			'label'       => $open_to ?? __( 'Each of the forum’s rooms asks for a role', 'oforum' ),
			'description' => '<p>' . esc_html( $cause ) . '</p>' . ( $open_to ? '<p>' . esc_html( $remedy ) . '</p>' : '' ),
			'actions'     => "<p><a href=\"{$rooms}\">" . esc_html__( 'Open the forum’s rooms', 'oforum' ) . '</a></p>',
			'badge'       => array(
				'label' => 'OForum',
				'color' => 'blue',
			),
		);
	}

	private function open_to(): ?string {
		$top_rooms = wp_list_filter( $this->rooms->all(), array( 'parent_id' => 0 ) );
		$for_all   = wp_list_filter( $top_rooms, array( 'visibility' => 'role' ), 'NOT' );

		return match ( true ) {
			(bool) Viewer::of( 0 )->rooms => __( 'The forum is still open to everyone', 'oforum' ),
			(bool) $for_all => __( 'The forum is still open to everyone who has an account', 'oforum' ),
			default => null,
		};
	}

	/** @return list<string> */
	private static function plugin_names(): array {
		require_once ABSPATH . 'wp-admin/includes/plugin.php';

		$names = array_column( array_filter( get_plugins(), 'is_plugin_active', ARRAY_FILTER_USE_KEY ), 'Name' );

		return array_values( array_diff( (array) preg_grep( self::NAMES, $names ), (array) preg_grep( self::FOLLOWED, $names ) ) );
	}
}
