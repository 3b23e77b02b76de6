<?php

declare( strict_types=1 );

namespace OMobile\Segments;

/**
 * @internal
 * @phpstan-import-type CountSegmentInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateSegmentInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteSegmentInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListPluginRulesOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListSegmentsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentSizeShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateSegmentInput from \OMobile\Runtime\Shapes
 */
final class SegmentRoutes {
	public function __construct( private Segments $segments, private SegmentStore $store ) {}

	/** @return ListSegmentsOutput */
	public function index(): array {
		return $this->store->all();
	}

	/** @return ListPluginRulesOutput */
	public function plugin_rules(): array {
		return PluginRules::describe();
	}

	/**
	 * @param CountSegmentInput $input
	 * @return SegmentSizeShape
	 */
	public function count( array $input ): array {
		return $this->store->size( Segments::checked( $input['rules'] ) );
	}

	/**
	 * @param CreateSegmentInput|UpdateSegmentInput $input
	 * @return SegmentShape
	 */
	public function save( array $input ): array {
		return $this->segments->save( $input['id'] ?? null, $input['name'], $input['rules'] );
	}

	/** @param DeleteSegmentInput $input */
	public function delete( array $input ): void {
		$this->segments->delete( $input['id'] );
	}
}
