<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

/**
 * What one device is shown and handed.
 *
 * @internal
 * @phpstan-import-type PushContentShape from \OMobile\Runtime\Shapes
 */
final class Message {
	/** The fields that the app also gets in its data. */
	private const IN_DATA = array( 'image_url', 'deep_link', 'campaign_name', 'ab_variant' );

	/** The keys that this class adds to the sender's own data. */
	public const OWN_KEYS = array( 'omobile_push_id', ...self::IN_DATA );

	/** @var array<string, string> The title and the body, where there is one. */
	public array $text;

	/** @var array<array-key, mixed> */
	public array $data;

	/**
	 * @param PushContentShape $content Each driver reads from it the fields that its provider knows.
	 * @param int              $push_id 0 for a test, whose opening is not counted.
	 */
	public function __construct( public array $content, int $push_id ) {
		$id = $push_id ? array( 'omobile_push_id' => (string) $push_id ) : array();

		$this->text = $this->given( array( 'title', 'body' ) );
		$this->data = $id + $this->given( self::IN_DATA ) + $content['data'];
	}

	/**
	 * @param list<string> $names
	 * @return array<string, string> Those of these fields that are not empty.
	 */
	private function given( array $names ): array {
		return array_diff( wp_array_slice_assoc( $this->content, $names ), array( '' ) );
	}
}
