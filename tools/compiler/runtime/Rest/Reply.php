<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

/**
 * A handler's answer, when it needs headers or another status than its route's.
 *
 * @internal
 * @template-covariant Body
 */
final class Reply {
	/**
	 * @param Body                  $body
	 * @param array<string, string> $headers
	 */
	public function __construct( private mixed $body, public ?int $status = null, public array $headers = array() ) {}

	/**
	 * @template Item
	 * @param list<Item> $items
	 * @return self<list<Item>>
	 */
	public static function page( array $items, int $total, int $per_page ): self {
		return new self(
			$items,
			null,
			array(
				'X-WP-Total'      => (string) $total,
				'X-WP-TotalPages' => (string) (int) ceil( $total / $per_page ),
			)
		);
	}

	/** @return Body */
	public function body(): mixed {
		return $this->body;
	}
}
