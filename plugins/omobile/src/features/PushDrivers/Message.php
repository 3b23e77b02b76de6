<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers;

/**
 * What one device is shown and handed.
 *
 * @internal
 * @phpstan-type Content array{title: string, body: string, image_url: string, deep_link: string, campaign_name: string, ab_variant: string, collapse_key: string, data: array<array-key, mixed>}
 */
final class Message {
	/** The keys that this class adds to the sender's own data. */
	public const OWN_KEYS = array( 'omobile_push_id', 'image_url', 'deep_link', 'campaign_name', 'ab_variant' );

	/** @var array<string, string> The title and the body, where there is one. */
	public array $text;
	/** @var array<array-key, mixed> */
	public array $data;
	public string $image_url;
	public string $collapse_key;

	/**
	 * @param Content $content
	 * @param int $push_id 0 for a test, whose opening is not counted.
	 */
	public function __construct( array $content, int $push_id ) {
		$given = static fn( string $value): bool => '' !== $value;

		$this->text         = array_filter(
			array(
				'title' => $content['title'],
				'body'  => $content['body'],
			),
			$given
		);
		$this->image_url    = $content['image_url'];
		$this->collapse_key = $content['collapse_key'];
		$this->data         = array_filter( array_combine( self::OWN_KEYS, array( $push_id ? (string) $push_id : '', $content['image_url'], $content['deep_link'], $content['campaign_name'], $content['ab_variant'] ) ), $given ) + $content['data'];
	}
}
