import {
	Area,
	Bar,
	CartesianGrid,
	ComposedChart,
	Legend,
	Tooltip,
	XAxis,
	YAxis,
} from 'recharts';
import { formatDay, formatNumber } from './format';

interface Props< Row > {
	/** Names the chart for screen readers, which get its figures as a table. */
	label: string;
	rows: Row[];
	x: keyof Row & string;
	series: { key: keyof Row & string; label: string }[];
	/** Bars are stacked; lines are not. */
	kind?: 'lines' | 'bars';
	height?: number;
	/** Days by default. */
	formatX?: ( value: string ) => string;
	formatY?: ( value: number ) => string;
}

const colour = ( index: number ) => `var(--kit-series-${ ( index % 4 ) + 1 })`;
const AXIS = {
	axisLine: false,
	tickLine: false,
	tick: { fill: 'var(--kit-muted)', fontSize: 12 },
};

/** It has an import path of its own, so that only the tabs with a chart load the library. */
export function Chart< Row extends object >( {
	label,
	rows,
	x,
	series,
	kind = 'lines',
	height = 240,
	formatX = formatDay,
	formatY = formatNumber,
}: Props< Row > ) {
	const showX = ( value: unknown ) => formatX( String( value ) );
	const showY = ( value: unknown ) =>
		typeof value === 'number' ? formatY( value ) : '—';

	return (
		<div className="kit-chart">
			<div dir="ltr" aria-hidden>
				<ComposedChart
					responsive
					accessibilityLayer={ false }
					data={ rows }
					style={ { width: '100%', height } }
					margin={ { top: 8, right: 8, bottom: 0, left: 0 } }
				>
					<CartesianGrid
						vertical={ false }
						stroke="var(--kit-line)"
					/>
					<XAxis
						{ ...AXIS }
						dataKey={ x as string }
						tickFormatter={ showX }
						minTickGap={ 24 }
					/>
					<YAxis
						{ ...AXIS }
						width="auto"
						allowDecimals={ false }
						tickFormatter={ showY }
					/>
					<Tooltip
						wrapperClassName="kit-chart__tooltip"
						cursor={ { stroke: 'var(--kit-line)' } }
						labelFormatter={ showX }
						formatter={ showY }
					/>
					{ series.length > 1 && (
						<Legend
							iconType="circle"
							iconSize={ 8 }
							itemSorter={ null }
						/>
					) }
					{ series.map( ( { key, label: name }, index ) => {
						const shared = {
							dataKey: key as string,
							name,
							fill: colour( index ),
							isAnimationActive: false,
						};

						return kind === 'bars' ? (
							<Bar
								key={ key }
								{ ...shared }
								stackId="all"
								maxBarSize={ 32 }
							/>
						) : (
							<Area
								key={ key }
								{ ...shared }
								stroke={ colour( index ) }
								strokeWidth={ 2 }
								fillOpacity={ 0.1 }
								dot={ rows.length === 1 }
							/>
						);
					} ) }
				</ComposedChart>
			</div>
			<div className="screen-reader-text">
				<table>
					<caption>{ label }</caption>
					<thead>
						<tr>
							<td />
							{ series.map( ( column ) => (
								<th key={ column.key } scope="col">
									{ column.label }
								</th>
							) ) }
						</tr>
					</thead>
					<tbody>
						{ rows.map( ( row ) => (
							<tr key={ String( row[ x ] ) }>
								<th scope="row">{ showX( row[ x ] ) }</th>
								{ series.map( ( { key } ) => (
									<td key={ key }>{ showY( row[ key ] ) }</td>
								) ) }
							</tr>
						) ) }
					</tbody>
				</table>
			</div>
		</div>
	);
}
