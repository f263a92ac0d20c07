import 'leaflet/dist/leaflet.css';
import { createLeafletMap } from '../provider/leaflet';
import { provide } from '../provider/provide';
import '../provider/leaflet.scss';

provide( createLeafletMap );
