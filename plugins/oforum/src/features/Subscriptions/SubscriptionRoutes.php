<?php

declare( strict_types=1 );

namespace OForum\Subscriptions;

use OForum\Access\Viewer;
use OForum\Storage\Posts;

/**
 * @internal
 * @phpstan-import-type PreferencesShape from \OForum\Runtime\Shapes
 * @phpstan-import-type SavePreferencesInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SubscribeInput from \OForum\Runtime\Shapes
 * @phpstan-import-type SubscriptionShape from \OForum\Runtime\Shapes
 */
final class SubscriptionRoutes {
	public function __construct( private Subscriptions $subscriptions, private SubscriptionStore $store ) {}

	/** @return array{list<SubscriptionShape>, int} */
	public function index( ?int $object_id, int $page, int $per_page, Viewer $viewer ): array {
		list( $rows, $total ) = $this->store->page( $viewer, $object_id ?? 0, $page, $per_page );

		// One query for all their titles and addresses.
		Posts::many( array_map( 'intval', array_column( $rows, 'object_id' ) ), false );

		return array( array_map( array( self::class, 'view' ), $rows ), $total );
	}

	/**
	 * @param SubscribeInput $input
	 * @return SubscriptionShape
	 */
	public function save( array $input ): array {
		$this->subscriptions->subscribe( $input, Viewer::current() );

		return self::view( $input );
	}

	/** Anyone may stop, whether or not they still see it. */
	public function delete( string $sub_type, int $object_id, int $caller_id ): void {
		$this->store->delete( $caller_id, $sub_type, $object_id );
	}

	/** @return PreferencesShape */
	public function preferences( int $caller_id ): array {
		return Preferences::of( $caller_id );
	}

	/**
	 * @param SavePreferencesInput $input
	 * @return PreferencesShape
	 */
	public function save_preferences( array $input, int $caller_id ): array {
		Preferences::save( $caller_id, $input );

		return Preferences::of( $caller_id );
	}

	/**
	 * @param array<string, mixed> $row
	 * @return SubscriptionShape
	 */
	private static function view( array $row ): array {
		$id = (int) $row['object_id'];

		return array(
			'sub_type'  => $row['sub_type'],
			'object_id' => $id,
			'frequency' => $row['frequency'],
			'title'     => Posts::title( $id ),
			'url'       => (string) get_permalink( $id ),
		);
	}
}
